#include <slr/lab/tasks.hpp>

namespace student {

//en The same rules and one more, S' → S, where S is the old start symbol and S' the new one.
//en The name of S' is yours to choose, but no symbol of the grammar may have it already.
//en A Grammar has startSymbol(), rules() and usesName(name). Make one with Grammar{start, rules},
//en a rule with Rule{lhs, {symbol, …}}, and a symbol with NonTerminalSymbol{name}.
//fr Les mêmes règles et une de plus, S' → S, où S est l'ancien axiome et S' le nouveau.
//fr Le nom de S' est libre, mais aucun symbole de la grammaire ne doit déjà le porter.
//fr Une Grammar a startSymbol(), rules() et usesName(name). On en crée une par Grammar{start, rules},
//fr une règle par Rule{lhs, {symbol, …}}, et un symbole par NonTerminalSymbol{name}.
Grammar GrammarAugmenter::augment(const Grammar& grammar) const {
  throw NotWrittenYet{"augment"};
}

}  // namespace student
