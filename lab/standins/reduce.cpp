#include "standins/standin.hpp"

namespace student {

const lab::StandIn standIn{"reduce"};

void ReduceActionCommand::execute(Parser& parser) const {
  slr::ReduceActionCommand::execute(parser);
}

}  // namespace student
