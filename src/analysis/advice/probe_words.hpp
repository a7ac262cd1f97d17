#pragma once

#include <random>

#include "analysis/explain/automaton_map.hpp"
#include "analysis/explain/twin_search.hpp"

namespace slr::detail {

/// One action of one cell.
struct CellAction {
  StateId state;
  SymbolId terminal;
  Choice choice;

  friend auto operator<=>(const CellAction&, const CellAction&) = default;
};

/// Makes short sentences whose parse takes a given action. The same calls give the same sentences
/// on every platform.
class ProbeWords {
 public:
  explicit ProbeWords(const AnnotatedTable& table) : map_{table} {}

  /// `freedom` is how many turns away from the shortest sentence it may take: before the cell,
  /// after it, and inside each non-terminal. Nothing if its turns led nowhere.
  std::optional<std::vector<SymbolId>> through(const CellAction& action, std::size_t freedom);

  /// Below `bound`.
  std::size_t randomNumber(std::size_t bound) { return random_() % bound; }

 private:
  /// A parser that shifts non-terminals too, and notes what it reads.
  struct Walk {
    std::vector<StateId> states{StateId{}};
    std::vector<SymbolId> stack{};
    std::vector<SymbolId> read{};
  };

  void push(Walk& walk, SymbolId symbol) const;
  void reduce(Walk& walk, RuleId rule) const;
  std::vector<SymbolId> someStackOf(StateId state, std::size_t turns);
  bool reduceUntilShift(Walk& walk, SymbolId terminal, Choice first);
  void finishSomeItem(Walk& walk);
  std::optional<std::vector<SymbolId>> derived(const std::vector<SymbolId>& symbols,
                                               std::size_t turns);

  AutomatonMap map_;
  std::mt19937 random_{1};
};

}  // namespace slr::detail
