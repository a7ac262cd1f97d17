#include "standins/standin.hpp"

namespace student {

const lab::StandIn acceptStandIn{"accept"};

void AcceptActionCommand::execute(Parser& parser) const {
  slr::AcceptActionCommand::execute(parser);
}

}  // namespace student
