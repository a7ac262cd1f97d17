#include "analysis/explain/precedence_advice.hpp"

#include <algorithm>
#include <map>

namespace slr::detail {
namespace {

using enum Associativity;

struct Custom {
  Associativity associativity;
  std::string_view operators;
};

/// From the loosest.
constexpr std::array<Custom, 10> customs{{
    {Right, " = := += -= ? : "},
    {Right, " -> => → ⇒ "},
    {Left, " || | ∨ or OR ou "},
    {Left, " && & ∧ and AND et "},
    {Right, " ¬ not NOT non "},
    {NonAssociative, " == != <> < <= > >= "},
    {Left, " + - ⊕ plus minus PLUS MINUS add "},
    {Left, " * / % × ÷ ⊗ mod div times mult TIMES DIVIDE "},
    {Right, " ^ ** ↑ "},
    {Right, " ! ~ "},
}};

/// Levels are sorted by this: the two sides of a dangling else, usual operators, any others.
enum class Band { ShortForm, LongForm, Usual, Other };

/// Whether a shift in the conflict would make a longer form of the rule, as `else` does.
bool dangles(const Rule& rule, const Conflict& conflict) {
  return std::any_of(conflict.items.begin(), conflict.items.end(), [&](const Item& item) {
    return !item.isComplete() && item.dot() == rule.rhs().size() &&
           std::equal(rule.rhs().begin(), rule.rhs().end(), item.rule().rhs().begin());
  });
}

class Ranking {
 public:
  explicit Ranking(const Precedence& declared) : declared_{declared} {}

  void add(const TerminalSymbol& terminal, Band band) {
    if (terminal == TerminalSymbol::endMarker() || declared_.levelOf(terminal) ||
        !ranked_.insert(terminal).second) {
      return;
    }
    if (band != Band::Usual) return addTo({band, 0}, Unspecified, terminal);
    for (std::size_t rank = 0; rank < customs.size(); ++rank) {
      if (customs.at(rank).operators.find(" " + terminal.name() + " ") != std::string_view::npos) {
        return addTo({band, rank}, customs.at(rank).associativity, terminal);
      }
    }
    addTo({Band::Other, ranked_.size()}, Left, terminal);
  }

  [[nodiscard]] std::vector<PrecedenceLevel> levels() const {
    std::vector<PrecedenceLevel> sorted;
    for (const auto& [place, level] : levels_) sorted.push_back(level);
    return sorted;
  }

 private:
  using Place = std::pair<Band, std::size_t>;

  void addTo(Place place, Associativity associativity, const TerminalSymbol& terminal) {
    levels_.try_emplace(place, PrecedenceLevel{associativity, {}})
        .first->second.terminals.push_back(terminal);
  }

  const Precedence& declared_;
  std::set<TerminalSymbol> ranked_;
  std::map<Place, PrecedenceLevel> levels_;
};

}  // namespace

PrecedenceAdvice advisePrecedence(const Grammar& grammar, Method method,
                                  const std::vector<ConflictExplanation>& explanations,
                                  const AutomatonOptions& options) {
  Ranking ranking{grammar.precedence()};
  PrecedenceAdvice advice;
  for (const auto& [conflict, cause] : explanations) {
    advice.settled.emplace(conflict.state, conflict.terminal);
    if (!std::holds_alternative<Ambiguity>(cause) || conflict.actions.size() != 2 ||
        conflict.actions[0].kind() != Action::Kind::Shift ||
        conflict.actions[1].kind() != Action::Kind::Reduce) {
      continue;
    }
    const Rule& rule = conflict.actions[1].rule();
    const std::optional<TerminalSymbol> ofRule = Precedence::terminalOf(rule);
    if (!ofRule) continue;
    const bool isDangling = *ofRule != conflict.terminal && dangles(rule, conflict);
    ranking.add(*ofRule, isDangling ? Band::ShortForm : Band::Usual);
    ranking.add(conflict.terminal, isDangling ? Band::LongForm : Band::Usual);
  }
  advice.levels = ranking.levels();
  if (advice.levels.empty()) return {};

  std::vector<PrecedenceLevel> levels = grammar.precedence().levels();
  levels.insert(levels.end(), advice.levels.begin(), advice.levels.end());
  const Grammar advised{grammar.startSymbol(), grammar.rules(), Precedence{std::move(levels)}};
  for (const Conflict& left : computeAnnotatedTable(advised, method, options).conflicts()) {
    advice.settled.erase({left.state, left.terminal});
  }
  return advice.settled.empty() ? PrecedenceAdvice{} : advice;
}

}  // namespace slr::detail
