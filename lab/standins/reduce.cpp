#include "standins/standin.hpp"

namespace student {

const lab::StandIn reduceStandIn{"reduce"};

void ReduceActionCommand::execute(Parser& parser) const {
  slr::ReduceActionCommand::execute(parser);
}

}  // namespace student
