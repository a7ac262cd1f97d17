#include <regex>

#include "support/support.hpp"

namespace slr::test {
namespace {

std::string asYacc(const Grammar& grammar) {
  constexpr std::array keywords{"%left", "%right", "%nonassoc", "%precedence"};
  std::string text = "%token a b c d\n";
  for (const auto& [associativity, terminals] : grammar.precedence().levels()) {
    text += fmt::format("{} {}\n", keywords.at(static_cast<std::size_t>(associativity)),
                        fmt::join(terminals, " "));
  }
  text += "%%\n";
  std::size_t count = 0;
  for (const Rule& rule : grammar.rules()) {
    const bool actsInTheMiddle = ++count % 5 == 0;
    text += fmt::format("{}: {} ;\n", rule.lhs(),
                        fmt::join(rule.rhs(), actsInTheMiddle ? " {} " : " "));
  }
  return text;
}

std::size_t numberAfter(const std::string& text, const char* pattern) {
  std::smatch match;
  return std::regex_search(text, match, std::regex{pattern}) ? std::stoul(match[1]) : 0;
}

TEST(Bison, CountsTheSameStatesAndConflicts) {
  const Workspace folder;
  // With an m4 that does nothing, Bison spends no time on writing C.
  ASSERT_EQ(folder.run("printf '#!/bin/sh\\ncat >/dev/null' >m4 && chmod +x m4").status, 0);
  int compared = 0;
  forRandomGrammars(
      600,
      [&](const Grammar& written) {
        if (shortestSentences(written, 1).empty()) return;
        const bool isReduced = removeUselessSymbols(written).rules() == written.rules();
        folder.write("g.y", asYacc(written));
        SCOPED_TRACE(asYacc(written));
        const Grammar grammar = readGrammar(asYacc(written)).grammar;
        for (const auto& [method, type] :
             {std::pair{Method::LALR, "lalr"}, {Method::LR1, "canonical-lr"}}) {
          // Bison 3.8.2's canonical LR(1) can lose states when the file has useless rules.
          if (method == Method::LR1 && !isReduced) continue;
          const auto bison = folder.run(
              fmt::format("M4=./m4 bison -v -Dlr.keep-unreachable-state -Dlr.type={} g.y 2>&1 && "
                          "echo \"states $(grep -c '^State [0-9]*$' g.output)\"",
                          type));
          ASSERT_EQ(bison.status, 0) << bison.out << bison.err;
          const AnnotatedTable table = computeAnnotatedTable(grammar, method);
          EXPECT_EQ(table.automaton().stateCount() + 1, numberAfter(bison.out, "states ([0-9]+)"));
          EXPECT_EQ(table.shiftReduceCount(), numberAfter(bison.out, "([0-9]+) shift/reduce"));
          EXPECT_EQ(table.reduceReduceCount(), numberAfter(bison.out, "([0-9]+) reduce/reduce"));
          ++compared;
        }
      },
      true);
  EXPECT_GT(compared, 50);
}

}  // namespace
}  // namespace slr::test
