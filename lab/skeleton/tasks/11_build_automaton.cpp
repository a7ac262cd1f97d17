#include <slr/lab/tasks.hpp>

namespace student {

//en The LR(0) automaton of an augmented grammar. State 0 is initialState(grammar); the others are
//en the sets that goTo reaches, each once, in any order. The empty set is no state, nor is acceptance.
//en Return LRAutomaton{grammar, states, transitions}, from a std::vector<ItemSet> and a
//en std::vector<Transition>; a Transition is {from, symbol, to}, with two StateNumber (int).
//en ItemSet has == and nextSymbols(). With those symbols in that order, and the states taken in
//en order, you get the course's numbers.
//fr L'automate LR(0) d'une grammaire augmentée. L'état 0 est initialState(grammar) ; les autres
//fr sont les ensembles atteints par goTo, une fois chacun, en tout ordre. Ni l'ensemble vide ni
//fr l'acceptation ne sont des états.
//fr Renvoyez LRAutomaton{grammar, states, transitions}, avec un std::vector<ItemSet> et un
//fr std::vector<Transition> ; une Transition est {from, symbol, to}, avec deux StateNumber (int).
//fr ItemSet a == et nextSymbols(). Avec ces symboles dans cet ordre, et les états pris dans
//fr l'ordre, vous obtenez les numéros du cours.
LRAutomaton LRAutomatonBuilder::buildAutomaton(const Grammar& grammar) const {
  throw NotWrittenYet{"buildAutomaton"};
}

}  // namespace student
