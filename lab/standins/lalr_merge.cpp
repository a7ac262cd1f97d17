#include "standins/standin.hpp"

namespace student {

const lab::StandIn lalrMergeStandIn{"lalrMerge"};

LRAutomaton LALRAutomatonBuilder::merge(const LRAutomaton& canonical) const {
  return lab::freelyNumbered(slr::LALRAutomatonBuilder::merge(canonical));
}

}  // namespace student
