#include <slr/lab/tasks.hpp>

namespace student {

//en The terminals that can stand just after `symbol`; never ε.
//en The end marker $, which is TerminalSymbol::endMarker(), follows grammar.startSymbol().
//en Your FIRST is first(X, grammar), for a NonTerminalSymbol X; that of a sequence is yours to work
//en out. The grammar may or may not be augmented.
//fr SUIVANT : les terminaux qui peuvent venir juste après `symbol` ; jamais ε.
//fr Le marqueur de fin $, qui est TerminalSymbol::endMarker(), suit grammar.startSymbol().
//fr Votre PREMIER est first(X, grammar), pour un NonTerminalSymbol X ; celui d'une suite de symboles
//fr est à calculer vous-même. La grammaire peut être augmentée ou non.
SymbolSet GrammarOperation::follow(const NonTerminalSymbol& symbol, const Grammar& grammar) const {
  throw NotWrittenYet{"follow"};
}

}  // namespace student
