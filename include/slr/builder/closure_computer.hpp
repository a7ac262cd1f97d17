#pragma once

#include <slr/builder/item_set.hpp>
#include <slr/grammar/grammar.hpp>

namespace slr {

class ClosureComputer {
 public:
  virtual ~ClosureComputer() = default;

  /// The smallest set that holds `item` and, with any item A → α • B β, every item B → • γ.
  [[nodiscard]] virtual ItemSet closure(const Item& item, const Grammar& grammar) const;

  /// The union of the closures of several items, in the course's order: the kernel, then the other
  /// items as a search in breadth finds them.
  [[nodiscard]] ItemSet closureOfSet(const ItemSet& kernel, const Grammar& grammar) const;
};

}  // namespace slr
