#include <gtest/gtest.h>

#include <future>
#include <slr/slr.hpp>

namespace slr {
namespace {

TEST(Threads, ShareOneGrammarTableAndLexer) {
  const GrammarFile file = readGrammarFile(SLR_SOURCE "/examples/json.grammar");
  const Shared<AnalysisTable> table = SLRAnalysisTableBuilder{}.computeAnalysisTable(file.grammar);
  const auto work = [&] {
    FastSLRParser fast{table, file.lexer};
    SLRParser plain{table, file.lexer};
    std::size_t total =
        LALRAnalysisTableBuilder{}.computeAnalysisTable(file.grammar).terminals().size();
    for (int round = 0; round < 100; ++round) {
      total += fast.recognize(R"({"é": [1, true]})") + plain.parseTree("[null]").size();
      EXPECT_THROW(fast.parse("[1 2]"), ParsingException);
    }
    return total;
  };

  std::vector<std::future<std::size_t>> results(4);
  for (auto& result : results) result = std::async(std::launch::async, work);
  for (auto& result : results) EXPECT_EQ(result.get(), 11 + 100 * (10 + 7));
}

}  // namespace
}  // namespace slr
