#include "standins/standin.hpp"

namespace student {

const lab::StandIn firstStandIn{"first"};

SymbolSet GrammarOperation::first(const NonTerminalSymbol& symbol, const Grammar& grammar) const {
  return FastGrammarOperation{}.first(symbol, grammar);
}

}  // namespace student
