#include "standins/standin.hpp"

namespace student {

const lab::StandIn firstStandIn{"first"};

SymbolSet GrammarOperation::first(const NonTerminalSymbol& symbol, const Grammar& grammar) const {
  return slr::GrammarOperation::first(symbol, grammar);
}

}  // namespace student
