#include <slr/lab/tasks.hpp>

namespace student {

//en The closure of all the items A → α X • β for which A → α • X β is in `items`, X being `symbol`.
//en It is empty if there is none.
//en An Item has nextSymbol() and advanced(). ItemSet::insertAll adds a whole set.
//fr La fermeture de tous les articles A → α X • β tels que A → α • X β est dans `items`, X étant
//fr `symbol`. Elle est vide s'il n'y en a aucun.
//fr Un Item a nextSymbol() et advanced(). ItemSet::insertAll ajoute tout un ensemble.
ItemSet LRAutomatonBuilder::goTo(const ItemSet& items, const Symbol& symbol,
                                 const Grammar& grammar) const {
  throw NotWrittenYet{"goTo"};
}

}  // namespace student
