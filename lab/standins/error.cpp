#include "standins/standin.hpp"

namespace student {

const lab::StandIn standIn{"error"};

void ErrorActionCommand::execute(Parser& parser) const { slr::ErrorActionCommand::execute(parser); }

}  // namespace student
