#include "standins/standin.hpp"

namespace student {

const lab::StandIn lr1ClosureStandIn{"lr1Closure"};

ItemSet LR1ClosureComputer::closure(const Item& item, const Grammar& grammar) const {
  return lab::freelyOrdered(slr::LR1ClosureComputer::closure(item, grammar));
}

}  // namespace student
