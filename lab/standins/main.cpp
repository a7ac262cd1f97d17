// A task's program: `check_closure closure [GoogleTest's options]`.

#include "checks/implementation.hpp"
#include "checks/trial.hpp"
#include "standins/standin.hpp"

namespace slr::lab {

std::vector<Implementation> implementations() {
  return {{.name = "student",
           .shift = [](StateNumber state) { return student::ShiftActionCommand{state}; },
           .reduce = [](const Rule& rule) { return student::ReduceActionCommand{rule}; },
           .accept = student::AcceptActionCommand{},
           .error = student::ErrorActionCommand{},
           .makeTable = student::makeTable,
           .parse = student::parseWord,
           .augmenter = student::GrammarAugmenter{},
           .closureComputer = student::ClosureComputer{},
           .automatonBuilder = student::LRAutomatonBuilder{},
           .operation = student::GrammarOperation{},
           .tableBuilder = student::SLRAnalysisTableBuilder{},
           .lr1ClosureComputer = student::LR1ClosureComputer{},
           .lalrBuilder = student::LALRAutomatonBuilder{},
           .ll1Builder = student::LL1TableBuilder{}}};
}

namespace {

class UndefinedStep : public testing::Test {
  void TestBody() override { EXPECT_TRUE(recordFailure(text(say::stepUndefined), false)); }
};

}  // namespace
}  // namespace slr::lab

int main(int argc, char* argv[]) {
  using namespace slr::lab;
  testing::InitGoogleTest(&argc, argv);
  if (argc != 2) return 2;
  const std::string task = argv[1];
  GTEST_FLAG_SET(fail_fast, true);
  GTEST_FLAG_SET(filter, "*/" + task + "Task.*");
  if (standIns().contains(task)) {
    testing::RegisterTest("File", "DefinesTheStep", nullptr, nullptr, __FILE__, __LINE__,
                          [] { return std::make_unique<UndefinedStep>().release(); });
    GTEST_FLAG_SET(filter, "File.*");
  }
  return RUN_ALL_TESTS();
}
