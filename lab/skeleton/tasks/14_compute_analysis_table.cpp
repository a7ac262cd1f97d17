#include <slr/lab/tasks.hpp>

namespace student {

//en The SLR(1) table of a grammar that is not augmented yet. In each state of the automaton:
//en   - a transition on a terminal is a shift, and one on a non-terminal a goto;
//en   - A → α • is a reduction on each terminal of FOLLOW(A), but S' → S • accepts, on $.
//en If a cell would hold two different actions: throw ConflictException{{}};
//en
//en Your steps are GrammarAugmenter{}, LRAutomatonBuilder{} and GrammarOperation{}.
//en An LRAutomaton has stateCount(), items(state) and transitions(state), each with a `symbol` and
//en a state `to`. An Item has rule() and isComplete().
//en A Symbol has asTerminal() and asNonTerminal().
//en Start with `auto table = makeTable();` and end with `return AnalysisTable::backedBy(table);`.
//en Fill a cell with table->setAction(state, terminal, ShiftActionCommand{to}). To see what it
//en holds, compare table->getAction(state, terminal).action() with Action::error().
//fr La table SLR(1) d'une grammaire pas encore augmentée. Dans chaque état de l'automate :
//fr   - une transition sur un terminal est un décalage, et sur un non-terminal un goto ;
//fr   - A → α • est une réduction sur chaque terminal de SUIVANT(A), mais S' → S • accepte, sur $.
//fr Si une case devait contenir deux actions différentes : throw ConflictException{{}};
//fr
//fr Vos étapes sont GrammarAugmenter{}, LRAutomatonBuilder{} et GrammarOperation{}.
//fr Un LRAutomaton a stateCount(), items(state) et transitions(state), chacune avec un `symbol` et
//fr un état `to`. Un Item a rule() et isComplete().
//fr Un Symbol a asTerminal() et asNonTerminal().
//fr Commencez par `auto table = makeTable();`, finissez par `return AnalysisTable::backedBy(table);`.
//fr On remplit une case par table->setAction(state, terminal, ShiftActionCommand{to}). Pour savoir
//fr ce qu'elle contient, comparez table->getAction(state, terminal).action() à Action::error().
AnalysisTable SLRAnalysisTableBuilder::computeAnalysisTable(const Grammar& grammar) const {
  throw NotWrittenYet{"computeAnalysisTable"};
}

}  // namespace student
