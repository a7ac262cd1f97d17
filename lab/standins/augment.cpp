#include "standins/standin.hpp"

namespace student {

const lab::StandIn augmentStandIn{"augment"};

Grammar GrammarAugmenter::augment(const Grammar& grammar) const {
  return lab::freelyWritten(slr::GrammarAugmenter::augment(grammar));
}

}  // namespace student
