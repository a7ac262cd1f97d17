#include "standins/standin.hpp"

namespace student {

const lab::StandIn buildAutomatonStandIn{"buildAutomaton"};

LRAutomaton LRAutomatonBuilder::buildAutomaton(const Grammar& grammar) const {
  return lab::freelyNumbered(slr::LRAutomatonBuilder::buildAutomaton(grammar));
}

}  // namespace student
