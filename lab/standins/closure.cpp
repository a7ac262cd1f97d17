#include "standins/standin.hpp"

namespace student {

const lab::StandIn closureStandIn{"closure"};

ItemSet ClosureComputer::closure(const Item& item, const Grammar& grammar) const {
  return lab::freelyOrdered(slr::ClosureComputer::closure(item, grammar));
}

}  // namespace student
