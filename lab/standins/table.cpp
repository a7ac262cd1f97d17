#include "standins/standin.hpp"

namespace student {

const lab::StandIn tableStandIn{"table"};

std::shared_ptr<AnalysisTable> makeTable() { return std::make_shared<AnalysisTable>(); }

}  // namespace student
