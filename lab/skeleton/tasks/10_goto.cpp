#include <slr/lab/tasks.hpp>

namespace student {

//en The closure of all the items A → α X • β for which A → α • X β is in `items`, X being `symbol`.
//en It is empty if there is none.
//en An Item has advanced(), and nextSymbol(), a std::optional that is empty if the dot is at the end.
//en ItemSet::insertAll adds a whole set.
//fr La fermeture de tous les articles A → α X • β tels que A → α • X β est dans `items`, X étant
//fr `symbol`. Elle est vide s'il n'y en a aucun.
//fr Un Item a advanced(), et nextSymbol(), un std::optional qui est vide si le point est à la fin.
//fr ItemSet::insertAll ajoute tout un ensemble.
ItemSet LRAutomatonBuilder::goTo(const ItemSet& items, const Symbol& symbol,
                                 const Grammar& grammar) const {
  throw NotWrittenYet{"goTo"};
}

}  // namespace student
