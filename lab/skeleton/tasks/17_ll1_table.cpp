#include <slr/lab/tasks.hpp>

namespace student {

//en Optional. The LL(1) table: A → α goes under each terminal of FIRST(α), and if α can vanish, under
//en each terminal of FOLLOW(A). The grammar is not augmented, and conflicts stay in the table.
//en Start from LL1Table{grammar}, and fill it with add(rule, terminal).
//en Your sets are operation().first(X, grammar) and operation().follow(X, grammar), for a
//en NonTerminalSymbol X.
//fr Facultatif. La table LL(1) : A → α va sous chaque terminal de PREMIER(α) et, si α peut s'effacer,
//fr sous chaque terminal de SUIVANT(A). La grammaire n'est pas augmentée ; les conflits restent.
//fr Partez de LL1Table{grammar}, et remplissez-la par add(rule, terminal).
//fr Vos ensembles sont operation().first(X, grammar) et operation().follow(X, grammar), pour un
//fr NonTerminalSymbol X.
LL1Table LL1TableBuilder::computeTable(const Grammar& grammar) const {
  throw NotWrittenYet{"ll1Table"};
}

}  // namespace student
