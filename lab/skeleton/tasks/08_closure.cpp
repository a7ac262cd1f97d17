#include <slr/lab/tasks.hpp>

namespace student {

//en The smallest set that holds `item` and, with any item A → α • B β, every item B → • γ.
//en Item{rule, dot} makes an item; nextNonTerminal() is its B, in a std::optional.
//en grammar.rulesFor(B) gives the rules of B. ItemSet::insert says whether the item was new.
//en To visit a set that grows meanwhile, use an index and items[i], not a range-for.
//fr Le plus petit ensemble qui contient `item` et, avec tout article A → α • B β, chaque B → • γ.
//fr Item{rule, dot} crée un article ; nextNonTerminal() est son B, dans un std::optional.
//fr grammar.rulesFor(B) donne les règles de B. ItemSet::insert dit si l'article était nouveau.
//fr Pour parcourir un ensemble qui grandit, utilisez un indice et items[i], pas un for (x : items).
ItemSet ClosureComputer::closure(const Item& item, const Grammar& grammar) const {
  throw NotWrittenYet{"closure"};
}

}  // namespace student
