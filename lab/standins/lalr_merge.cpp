#include "standins/standin.hpp"

namespace student {

const lab::StandIn standIn{"lalrMerge"};

LRAutomaton LALRAutomatonBuilder::merge(const LRAutomaton& canonical) const {
  return slr::LALRAutomatonBuilder::merge(canonical);
}

}  // namespace student
