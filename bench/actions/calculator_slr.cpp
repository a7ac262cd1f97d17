// Prints the value of the expression in a file. Its peer is calculator.y.

#include <slr/slr.hpp>

#include "../whole_file.hpp"
#include "values.hpp"

int main(int argc, char* argv[]) {
  return withWholeFile(argc, argv, [](std::string_view text) {
    const slr::GrammarFile file = slr::readGrammar(R"(
      %token NUMBER /[0-9]+/
      E -> E + T | E - T | T
      T -> T * F | F
      F -> ( E ) | NUMBER
    )");
    using namespace values;
    slr::SemanticActions<long> actions{file.grammar};
    actions.onToken("NUMBER", [](const slr::Token& token) { return numberOf(token.text); });
    actions.onRule("E -> E + T", [](auto of) { return sum(of[0], of[2]); });
    actions.onRule("E -> E - T", [](auto of) { return difference(of[0], of[2]); });
    actions.onRule("T -> T * F", [](auto of) { return product(of[0], of[2]); });
    actions.onRule("F -> ( E )", [](auto of) { return of[1]; });

    slr::FastSLRParser parser{slr::LALRAnalysisTableBuilder{}.computeAnalysisTable(file.grammar),
                              file.lexer};
    fmt::print("{}\n", actions.evaluate(parser, text));
  });
}
