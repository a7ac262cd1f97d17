#pragma once

#include <slr/builder/item.hpp>
#include <slr/builder/lr_automaton.hpp>

namespace slr::detail {

/// The course's ε-automaton, whose states are the items. It reads the viable prefixes, and the
/// items that a prefix reaches are those that are valid for it. Made deterministic, it is the LR(0)
/// automaton.
class ItemAutomaton {
 public:
  /// The grammar is augmented here. Item 0, S' → • S, is the initial one.
  explicit ItemAutomaton(const Grammar& grammar);

  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  /// A → α • X β goes to A → α X • β on X. Nothing for a complete item.
  [[nodiscard]] std::optional<std::size_t> next(std::size_t item) const;
  /// A → α • B β goes to each B → • γ on ε.
  [[nodiscard]] std::vector<std::size_t> emptyMoves(std::size_t item) const;

 private:
  Grammar grammar_;
  std::vector<Item> items_;  // As IndexedGrammar numbers them.
};

/// The states through which a prefix leads from state 0. It is viable if there is one more state
/// than it has symbols; otherwise the last state cannot read the next symbol.
std::vector<StateNumber> pathOf(const LRAutomaton& automaton, const std::vector<Symbol>& prefix);

}  // namespace slr::detail
