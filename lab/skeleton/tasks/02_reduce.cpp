#include <slr/lab/tasks.hpp>

namespace student {

//en A reduction by rule(), which is A → β: outputs the rule, pops one state for each symbol of β,
//en then pushes the state that the goto table gives for A.
//en A Rule has lhs() and rhs(); rhs() is empty for A → ε. Parser has outputDerivationRule(rule),
//en pop(), push(state) and getGoToStateNumber(symbol), which looks at the top of the stack.
//fr Une réduction par rule(), qui est A → β : ajoute la règle à la sortie, dépile un état par
//fr symbole de β, puis empile l'état que la table goto donne pour A.
//fr Une Rule a lhs() et rhs() ; rhs() est vide pour A → ε. Parser a outputDerivationRule(rule),
//fr pop(), push(state) et getGoToStateNumber(symbol), qui regarde le sommet de la pile.
void ReduceActionCommand::execute(Parser& parser) const {
  throw NotWrittenYet{"reduce"};
}

}  // namespace student
