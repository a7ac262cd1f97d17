#include "standins/standin.hpp"

namespace student {

const lab::StandIn ll1TableStandIn{"ll1Table"};

LL1Table LL1TableBuilder::computeTable(const Grammar& grammar) const {
  return slr::LL1TableBuilder::computeTable(grammar);
}

}  // namespace student
