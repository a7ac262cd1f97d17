// The library's own steps, as the lab's suites take them.

#include <slr/core.hpp>

#include "checks/showing.hpp"

namespace slr::lab {

std::vector<Implementation> implementations() {
  const Implementation textbook{
      .name = "textbook",
      .shift = [](StateNumber state) { return ShiftActionCommand{state}; },
      .reduce = [](const Rule& rule) { return ReduceActionCommand{rule}; },
      .accept = AcceptActionCommand{},
      .error = ErrorActionCommand{},
      .makeTable = [] { return std::make_shared<AnalysisTable>(); },
      .parse = parseShowing,
      .augmenter = GrammarAugmenter{},
      .closureComputer = ClosureComputer{},
      .automatonBuilder = LRAutomatonBuilder{},
      .operation = GrammarOperation{},
      .tableBuilder = SLRAnalysisTableBuilder{{.automatonBuilder = LRAutomatonBuilder{},
                                               .operation = GrammarOperation{}}},
      .lr1ClosureComputer = LR1ClosureComputer{GrammarOperation{}},
      .lalrBuilder = LALRAutomatonBuilder{},
      .ll1Builder = LL1TableBuilder{GrammarOperation{}}};

  Implementation fast = textbook;
  fast.name = "fast";
  fast.parse = [](const AnalysisTable& table, std::string_view word, const Show& /*show*/) {
    return FastSLRParser{borrowed(table)}.parse(word);
  };
  fast.showsSteps = false;
  fast.automatonBuilder = FastLRAutomatonBuilder{};
  fast.operation = FastGrammarOperation{};
  fast.tableBuilder = SLRAnalysisTableBuilder{};
  fast.lr1ClosureComputer = LR1ClosureComputer{};
  fast.lalrBuilder = FastLALRAutomatonBuilder{};
  fast.ll1Builder = LL1TableBuilder{};
  return {textbook, fast};
}

}  // namespace slr::lab
