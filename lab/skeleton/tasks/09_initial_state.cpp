#include <slr/lab/tasks.hpp>

namespace student {

//en The closure of S' → • S. The grammar is augmented already: S' → S is grammar.startRule().
//en Your closure is closureComputer().closure(item, grammar).
//fr La fermeture de S' → • S. La grammaire est déjà augmentée : S' → S est grammar.startRule().
//fr Votre fermeture est closureComputer().closure(item, grammar).
ItemSet LRAutomatonBuilder::initialState(const Grammar& grammar) const {
  throw NotWrittenYet{"initialState"};
}

}  // namespace student
