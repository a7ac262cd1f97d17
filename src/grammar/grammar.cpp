#include <fmt/ranges.h>

#include <algorithm>
#include <ostream>
#include <slr/grammar/grammar.hpp>
#include <unordered_map>

#include "grammar/indexed_grammar.hpp"
#include "wording/library.hpp"

namespace slr {

using detail::none;
using detail::SymbolId;

struct Grammar::Data {
  Data(NonTerminalSymbol start, std::vector<Rule> allRules, Precedence levels)
      : startSymbol{std::move(start)},
        rules{std::move(allRules)},
        precedence{std::move(levels)},
        indexed{startSymbol, rules},
        rulesFor{indexed.symbolCount()} {}

  NonTerminalSymbol startSymbol;
  std::vector<Rule> rules;
  Precedence precedence;
  detail::IndexedGrammar indexed;
  detail::IdVector<SymbolId, std::vector<Rule>> rulesFor;
  std::vector<TerminalSymbol> terminals;
  std::vector<NonTerminalSymbol> nonTerminals;
  std::unordered_map<Rule, std::size_t> indexOf;
  bool startIsOnARightHandSide = false;
};

Grammar::Grammar(NonTerminalSymbol startSymbol, std::vector<Rule> rules, Precedence precedence) {
  auto data =
      std::make_shared<Data>(std::move(startSymbol), std::move(rules), std::move(precedence));
  const detail::IndexedGrammar& indexed = data->indexed;
  data->indexOf.reserve(indexed.ruleCount());
  std::size_t repetitions = 0;
  for (const detail::RuleId id : indexed.rules()) {
    Rule& rule = data->rules[number(id)];
    while (!data->indexOf.try_emplace(rule, number(id)).second) {
      rule = rule.asRepetition(++repetitions);
    }
    data->rulesFor[indexed.lhs(id)].push_back(rule);
    for (const SymbolId symbol : indexed.rhs(id)) {
      if (symbol == indexed.start()) data->startIsOnARightHandSide = true;
    }
  }
  for (const SymbolId id : indexed.terminals()) {
    if (id != detail::endMarkerId) data->terminals.push_back(indexed.terminal(id));
  }
  for (const SymbolId id : indexed.nonTerminals()) {
    data->nonTerminals.push_back(indexed.nonTerminal(id));
  }
  data_ = std::move(data);
}

const NonTerminalSymbol& Grammar::startSymbol() const& { return data_->startSymbol; }
const std::vector<Rule>& Grammar::rules() const& { return data_->rules; }
const std::vector<TerminalSymbol>& Grammar::terminals() const& { return data_->terminals; }
const std::vector<NonTerminalSymbol>& Grammar::nonTerminals() const& { return data_->nonTerminals; }
const Precedence& Grammar::precedence() const& { return data_->precedence; }
const detail::IndexedGrammar& Grammar::indexed() const { return data_->indexed; }

const std::vector<Rule>& Grammar::rulesFor(const NonTerminalSymbol& symbol) const& {
  return data_->rulesFor[indexed().idOf(symbol)];
}

bool Grammar::usesName(const std::string& name) const {
  return indexed().find(TerminalSymbol{name}) != none<SymbolId> ||
         indexed().find(NonTerminalSymbol{name}) != none<SymbolId>;
}

std::optional<std::size_t> Grammar::find(const Rule& rule) const {
  const auto found = data_->indexOf.find(rule);
  return found == data_->indexOf.end() ? std::nullopt : std::optional{found->second};
}

std::size_t Grammar::indexOf(const Rule& rule) const {
  if (const std::optional<std::size_t> index = find(rule)) return *index;
  throw Error{say::noSuchRule(rule)};
}

const Rule& Grammar::rule(std::string_view text) const& {
  const SymbolId head =
      indexed().find(NonTerminalSymbol{std::string{text.substr(0, text.find(" -> "))}});
  if (head != none<SymbolId>) {
    for (const Rule& rule : data_->rulesFor[head]) {
      const std::string rhs = fmt::format("{}", fmt::join(rule.rhs(), " "));
      if (text == fmt::format("{} -> {}", rule.lhs(), rhs.empty() ? "ε" : rhs)) return rule;
    }
  }
  throw Error{say::noRuleWritten(text)};
}

const Rule& Grammar::startRule() const& {
  const std::vector<Rule>& rules = data_->rulesFor[indexed().start()];
  const std::vector<Symbol>& rhs = rules.front().rhs();
  if (rules.size() != 1 || rhs.size() != 1 || !rhs.front().isNonTerminal() ||
      data_->startIsOnARightHandSide) {
    throw Error{say::notAugmented()};
  }
  return rules.front();
}

std::string Grammar::toString() const { return fmt::format("{}", fmt::join(rules(), ", ")); }

std::ostream& operator<<(std::ostream& stream, const Grammar& grammar) {
  return stream << grammar.toString();
}

}  // namespace slr
