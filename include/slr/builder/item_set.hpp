#pragma once

#include <deque>
#include <initializer_list>
#include <slr/builder/item.hpp>
#include <unordered_set>
#include <vector>

namespace slr {

/// A set of items that remembers the order in which they came, since the course numbers its states
/// by that order. Comparisons ignore it.
///
/// An insertion keeps references to the items valid, but not iterators. To visit a set that grows
/// meanwhile, count: `for (std::size_t i = 0; i < items.size(); ++i) … items[i] …`.
class ItemSet {
 public:
  using value_type = Item;
  using const_iterator = std::deque<Item>::const_iterator;
  using iterator = const_iterator;

  ItemSet() = default;
  ItemSet(std::initializer_list<Item> items);

  /// Returns whether the item is new.
  bool insert(const Item& item);
  void insertAll(const ItemSet& items);

  [[nodiscard]] bool contains(const Item& item) const { return members_.contains(item); }
  [[nodiscard]] bool empty() const { return items_.empty(); }
  [[nodiscard]] std::size_t size() const { return items_.size(); }
  [[nodiscard]] const Item& operator[](std::size_t index) const { return items_.at(index); }
  [[nodiscard]] const_iterator begin() const { return items_.begin(); }
  [[nodiscard]] const_iterator end() const { return items_.end(); }

  /// The symbols that stand after a dot, each once, in the order in which the items name them.
  [[nodiscard]] std::vector<Symbol> nextSymbols() const;
  /// The same items without their lookaheads.
  [[nodiscard]] ItemSet core() const;

  [[nodiscard]] std::size_t hash() const;

  friend bool operator==(const ItemSet& one, const ItemSet& other) {
    return one.members_ == other.members_;
  }
  friend std::strong_ordering operator<=>(const ItemSet& one, const ItemSet& other);

 private:
  std::deque<Item> items_;
  std::unordered_set<Item> members_;
};

}  // namespace slr

template <>
struct std::hash<slr::ItemSet> {
  std::size_t operator()(const slr::ItemSet& items) const noexcept { return items.hash(); }
};
