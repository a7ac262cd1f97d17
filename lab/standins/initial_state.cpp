#include "standins/standin.hpp"

namespace student {

const lab::StandIn standIn{"initialState"};

ItemSet LRAutomatonBuilder::initialState(const Grammar& grammar) const {
  return slr::LRAutomatonBuilder::initialState(grammar);
}

}  // namespace student
