// A task's program: `check_closure closure [GoogleTest's options]`. It leaves closure.result: a
// line of its seed and its language, a line of the task's state, and what is wrong.

#include <fstream>

#include "checks/implementation.hpp"
#include "checks/trial.hpp"
#include "standins/borrowing.hpp"
#include "standins/standin.hpp"

namespace slr::lab {

std::vector<Implementation> implementations(std::string_view /*task*/) {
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
  void TestBody() override { EXPECT_TRUE(recordFailure(text(say::stepUndefined), "failing")); }
};

/// Takes what recordFailure left. GoogleTest's own JSON report would garble all but ASCII.
class ResultKeeper : public testing::EmptyTestEventListener {
 public:
  explicit ResultKeeper(std::string file) : file_{std::move(file)} {}

  void OnTestEnd(const testing::TestInfo& test) override {
    const testing::TestResult& result = *test.result();
    if (result.Passed()) text_ = "done\n";
    if (!result.Failed()) return;
    text_.clear();
    for (int i = 0; i < result.test_property_count(); ++i)
      text_ += std::string{result.GetTestProperty(i).value()} + "\n";
  }
  void OnTestProgramEnd(const testing::UnitTest& /*all*/) override {
    std::ofstream{file_} << labSeed() << (labLanguage() == Language::French ? " fr\n" : " en\n")
                         << text_;
  }

 private:
  std::string file_;
  std::string text_;
};

}  // namespace
}  // namespace slr::lab

int main(int argc, char* argv[]) {
  using namespace slr::lab;
  testing::InitGoogleTest(&argc, argv);
  if (argc != 2) return 2;
  const std::string task = argv[1];
  forbidBorrowing(task);
  testing::GTEST_FLAG(fail_fast) = true;
  testing::GTEST_FLAG(filter) = "*/" + task + "Task.*";
  if (standIns().contains(task)) {
    testing::RegisterTest("File", "DefinesTheStep", nullptr, nullptr, __FILE__, __LINE__,
                          [] { return std::make_unique<UndefinedStep>().release(); });
    testing::GTEST_FLAG(filter) = "File.*";
  }
  testing::UnitTest::GetInstance()->listeners().Append(
      std::make_unique<ResultKeeper>(task + ".result").release());
  return RUN_ALL_TESTS();
}
