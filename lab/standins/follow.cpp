#include "standins/standin.hpp"

namespace student {

const lab::StandIn followStandIn{"follow"};

SymbolSet GrammarOperation::follow(const NonTerminalSymbol& symbol, const Grammar& grammar) const {
  return FastGrammarOperation{}.follow(symbol, grammar);
}

}  // namespace student
