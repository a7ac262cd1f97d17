#include "checks/model.hpp"

#include <algorithm>

#include "checks/variants.hpp"

namespace slr::lab {
namespace {

/// All that `next` leads to from `start`, in any number of steps.
template <class Value, class Next>
std::set<Value> reach(std::set<Value> start, Next next) {
  for (std::vector<Value> todo{start.begin(), start.end()}; !todo.empty();) {
    const Value value = todo.back();
    todo.pop_back();
    next(value, [&](const Value& found) {
      if (start.insert(found).second) todo.push_back(found);
    });
  }
  return start;
}

}  // namespace

ItemSet asItemSet(const Items& items) {
  ItemSet result;
  for (const Item& item : items) result.insert(item);
  return result;
}

Model::Model(Grammar grammar) : grammar_{std::move(grammar)} {
  for (std::size_t before = SIZE_MAX;
       std::exchange(before, nullable_.size()) != nullable_.size();) {
    for (const Rule& rule : grammar_.rules()) {
      if (std::all_of(rule.rhs().begin(), rule.rhs().end(),
                      [&](const Symbol& s) { return nullable_.contains(s); }))
        nullable_.insert(rule.lhs());
    }
  }
}

Model Model::augmenting(const Grammar& grammar) {
  const std::string name = grammar.startSymbol().name() + "'";
  const NonTerminalSymbol start{grammar.usesName(name) ? "Start" : name};
  std::vector<Rule> rules = grammar.rules();
  rules.insert(rules.begin(), Rule{start, {grammar.startSymbol()}});
  return Model{freelyWritten(Grammar{start, rules})};
}

std::vector<Symbol> Model::symbols() const {
  std::vector<Symbol> all{grammar_.terminals().begin(), grammar_.terminals().end()};
  all.insert(all.end(), grammar_.nonTerminals().begin(), grammar_.nonTerminals().end());
  return all;
}

// The terminals among the symbols that can come leftmost.
SymbolSet Model::first(const std::vector<Symbol>& sequence) const {
  const auto visitLeftmost = [&](const std::vector<Symbol>& symbols, const auto& visit) {
    return std::all_of(symbols.begin(), symbols.end(), [&](const Symbol& symbol) {
      visit(symbol);
      return nullable_.contains(symbol);
    });
  };
  SymbolSet leftmost;
  if (visitLeftmost(sequence, [&](const Symbol& symbol) { leftmost.insert(symbol); }))
    leftmost.insert(EmptySymbol{});
  leftmost = reach(leftmost, [&](const Symbol& symbol, const auto& visit) {
    if (!symbol.isNonTerminal()) return;
    for (const Rule& rule : grammar_.rulesFor(symbol.asNonTerminal().value()))
      visitLeftmost(rule.rhs(), visit);
  });
  std::erase_if(leftmost, [](const Symbol& symbol) { return symbol.isNonTerminal(); });
  return leftmost;
}

// What stands after the symbol, or after a non-terminal that it can end.
const SymbolSet& Model::follow(const NonTerminalSymbol& symbol) const {
  if (const auto known = follow_.find(symbol); known != follow_.end()) return known->second;
  SymbolSet found = reach(SymbolSet{symbol}, [&](const Symbol& ended, const auto& visit) {
    if (ended == grammar_.startSymbol()) visit(TerminalSymbol::endMarker());
    for (const Rule& rule : grammar_.rules()) {
      for (auto place = rule.rhs().begin(); place != rule.rhs().end(); ++place) {
        if (*place != ended || ended.isTerminal()) continue;
        for (const Symbol& next : first({place + 1, rule.rhs().end()}))
          visit(next.isEmpty() ? rule.lhs() : next);
      }
    }
  });
  std::erase_if(found, [](const Symbol& some) { return some.isNonTerminal(); });
  return follow_[symbol] = found;
}

Items Model::closure(Items items) const {
  return reach(std::move(items), [&](const Item& item, const auto& visit) {
    if (!item.nextNonTerminal()) return;
    std::vector<Symbol> after = item.advanced().rest();
    if (item.lookahead()) after.push_back(*item.lookahead());
    for (const Symbol& lookahead : item.lookahead() ? first(after) : SymbolSet{EmptySymbol{}}) {
      for (const Rule& rule : grammar_.rulesFor(item.nextNonTerminal().value()))
        visit(Item{rule, 0, lookahead.asTerminal()});
    }
  });
}

Items Model::goTo(const Items& items, const Symbol& symbol) const {
  Items kernel;
  for (const Item& item : items) {
    if (item.nextSymbol() == symbol) kernel.insert(item.advanced());
  }
  return closure(kernel);
}

Model::Automaton Model::automaton(bool withLookaheads) const {
  const auto lookahead = withLookaheads ? std::optional{TerminalSymbol::endMarker()} : std::nullopt;
  Automaton result{{closure({Item{grammar_.startRule(), 0, lookahead}})}, {}, {{}}};
  const std::vector<Symbol> all = symbols();
  std::map<Items, std::size_t> numbers{{result.states[0], 0}};
  for (std::size_t from = 0; from < result.states.size(); ++from) {
    result.targets.emplace_back();
    std::map<Symbol, Items> kernels;
    for (const Item& item : result.states[from]) {
      if (const std::optional<Symbol> symbol = item.nextSymbol())
        kernels[*symbol].insert(item.advanced());
    }
    for (const Symbol& symbol : all) {
      if (!kernels.contains(symbol)) continue;
      const Items next = closure(kernels[symbol]);
      const std::size_t to = numbers.try_emplace(next, numbers.size()).first->second;
      result.targets[from][symbol] = to;
      if (to < result.states.size()) continue;
      result.states.push_back(next);
      result.prefixes.push_back(result.prefixes[from]);
      result.prefixes.back().push_back(symbol);
    }
  }
  return result;
}

std::set<Action> Model::actions(const Automaton& automaton, std::size_t state,
                                const TerminalSymbol& terminal) const {
  std::set<Action> cell;
  for (const Item& item : automaton.states[state]) {
    if (item.nextSymbol() == terminal)
      cell.insert(Action::shift(static_cast<StateNumber>(automaton.targets[state].at(terminal))));
    if (!item.isComplete() || !follow(item.rule().lhs()).contains(terminal)) continue;
    cell.insert(item.rule() == grammar_.startRule() ? Action::accept()
                                                    : Action::reduce(item.rule()));
  }
  return cell;
}

}  // namespace slr::lab
