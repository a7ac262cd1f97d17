#include "checks/showing.hpp"
#include "standins/standin.hpp"

namespace student {

const lab::StandIn parserStandIn{"parser"};

std::vector<Rule> parseWord(const AnalysisTable& table, std::string_view word, const Show& show) {
  return lab::parseShowing(table, word, show);
}

}  // namespace student
