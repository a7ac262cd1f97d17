#include <slr/lab/tasks.hpp>

namespace student {

//en Optional. The LALR(1) automaton: the states of the LR(1) automaton that have the same core become
//en one, with the items of them all. State 0 stays first; the order of the others is free.
//en ItemSet::core() drops the lookaheads. `canonical` has grammar(), stateCount(), items(state) and
//en transitions(state). A transition may be given more than once.
//fr Facultatif. L'automate LALR(1) : les états de l'automate LR(1) qui ont le même cœur n'en font
//fr plus qu'un, avec les articles de chacun. L'état 0 reste le premier ; l'ordre des autres est libre.
//fr ItemSet::core() retire les symboles de prévision. `canonical` a grammar(), stateCount(),
//fr items(state) et transitions(state). Une transition peut être donnée plusieurs fois.
LRAutomaton LALRAutomatonBuilder::merge(const LRAutomaton& canonical) const {
  throw NotWrittenYet{"lalrMerge"};
}

}  // namespace student
