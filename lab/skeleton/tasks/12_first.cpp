#include <slr/lab/tasks.hpp>

namespace student {

//en The terminals that can start a word derived from `symbol`, and EmptySymbol{} if it derives ε.
//en The grammar may be left-recursive.
//en A SymbolSet is a std::set<Symbol>. A Symbol has isTerminal(), isEmpty(), and asNonTerminal(),
//en which gives a std::optional. A Grammar has rules() and nonTerminals().
//fr PREMIER : les terminaux qui peuvent commencer un mot dérivé de `symbol`, et EmptySymbol{} s'il
//fr dérive ε. La grammaire peut être récursive à gauche.
//fr Un SymbolSet est un std::set<Symbol>. Un Symbol a isTerminal(), isEmpty(), et asNonTerminal(),
//fr qui donne un std::optional. Une Grammar a rules() et nonTerminals().
SymbolSet GrammarOperation::first(const NonTerminalSymbol& symbol, const Grammar& grammar) const {
  throw NotWrittenYet{"first"};
}

}  // namespace student
