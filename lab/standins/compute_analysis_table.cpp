#include "standins/standin.hpp"

namespace student {

const lab::StandIn standIn{"computeAnalysisTable"};

AnalysisTable SLRAnalysisTableBuilder::computeAnalysisTable(const Grammar& grammar) const {
  return slr::SLRAnalysisTableBuilder::computeAnalysisTable(grammar);
}

}  // namespace student
