#include "standins/standin.hpp"

namespace student {

const lab::StandIn computeAnalysisTableStandIn{"computeAnalysisTable"};

AnalysisTable SLRAnalysisTableBuilder::computeAnalysisTable(const Grammar& grammar) const {
  return lab::freelyNumbered(slr::SLRAnalysisTableBuilder::computeAnalysisTable(grammar));
}

}  // namespace student
