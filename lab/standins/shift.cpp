#include "standins/standin.hpp"

namespace student {

const lab::StandIn shiftStandIn{"shift"};

void ShiftActionCommand::execute(Parser& parser) const { slr::ShiftActionCommand::execute(parser); }

}  // namespace student
