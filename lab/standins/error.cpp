#include "standins/standin.hpp"

namespace student {

const lab::StandIn errorStandIn{"error"};

void ErrorActionCommand::execute(Parser& parser) const { slr::ErrorActionCommand::execute(parser); }

}  // namespace student
