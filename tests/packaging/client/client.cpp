#include <slr/slr.hpp>

int main() {
  const slr::GrammarFile file = slr::readGrammar("%token N /[0-9]+/\nE -> E + N | N");
  slr::SLRParser parser{slr::SLRAnalysisTableBuilder{}.computeAnalysisTable(file.grammar),
                        file.lexer};
  fmt::print("{}\n", parser.parse("1 + 23"));
  return 0;
}
