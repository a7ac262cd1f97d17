#include "standins/standin.hpp"

namespace student {

const lab::StandIn initialStateStandIn{"initialState"};

ItemSet LRAutomatonBuilder::initialState(const Grammar& grammar) const {
  return lab::freelyOrdered(slr::LRAutomatonBuilder::initialState(grammar));
}

}  // namespace student
