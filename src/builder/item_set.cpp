#include <set>
#include <slr/builder/item_set.hpp>

namespace slr {

ItemSet::ItemSet(std::initializer_list<Item> items) {
  for (const Item& item : items) insert(item);
}

bool ItemSet::insert(const Item& item) {
  const bool isNew = members_.insert(item).second;
  if (isNew) items_.push_back(item);
  return isNew;
}

void ItemSet::insertAll(const ItemSet& items) {
  for (const Item& item : items) insert(item);
}

std::vector<Symbol> ItemSet::nextSymbols() const {
  std::vector<Symbol> symbols;
  SymbolSet named;
  for (const Item& item : items_) {
    const std::optional<Symbol> symbol = item.nextSymbol();
    if (symbol && named.insert(*symbol).second) symbols.push_back(*symbol);
  }
  return symbols;
}

ItemSet ItemSet::core() const {
  ItemSet core;
  for (const Item& item : items_) core.insert(item.core());
  return core;
}

std::size_t ItemSet::hash() const {
  std::size_t sum = 0;
  for (const Item& item : items_) sum += item.hash();
  return sum;
}

std::strong_ordering operator<=>(const ItemSet& one, const ItemSet& other) {
  return std::set<Item>{one.begin(), one.end()} <=> std::set<Item>{other.begin(), other.end()};
}

}  // namespace slr
