// Builds the value of a JSON file. Its peer is json.y.

#include <slr/slr.hpp>

#include "../whole_file.hpp"
#include "values.hpp"

int main(int argc, char* argv[]) {
  return withWholeFile(argc, argv, [](std::string_view text) {
    const slr::GrammarFile file = slr::readGrammarFile(SLR_EXAMPLES "/json.grammar");
    values::JsonDocument json;
    slr::SemanticActions<values::Json*> actions{file.grammar};
    actions.onToken("STRING", [&](const slr::Token& token) { return json.string(token.text); });
    actions.onToken("NUMBER", [&](const slr::Token& token) { return json.number(token.text); });
    actions.onRule("value -> true", [&](auto) { return json.boolean(true); });
    actions.onRule("value -> false", [&](auto) { return json.boolean(false); });
    actions.onRule("value -> null", [&](auto) { return json.null(); });
    actions.onRule("member -> STRING : value", [&](auto of) { return json.member(of[0], of[2]); });
    for (const char* rule : {"object -> { }", "array -> [ ]"})
      actions.onRule(rule, [&](auto) { return json.list(); });
    for (const char* rule : {"object -> { members }", "array -> [ elements ]"})
      actions.onRule(rule, [](auto of) { return of[1]; });
    for (const char* rule : {"members -> member", "elements -> value"})
      actions.onRule(rule, [&](auto of) { return values::append(json.list(), of[0]); });
    for (const char* rule : {"members -> members , member", "elements -> elements , value"})
      actions.onRule(rule, [&](auto of) { return values::append(of[0], of[2]); });

    slr::FastSLRParser parser{slr::LALRAnalysisTableBuilder{}.computeAnalysisTable(file.grammar),
                              file.lexer};
    json.printSummary(*actions.evaluate(parser, text));
  });
}
