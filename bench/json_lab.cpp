// Parses a JSON file with the lab's command-driven parser, for bench/compare.

#include <slr/slr.hpp>

#include "whole_file.hpp"

int main(int argc, char* argv[]) {
  return withWholeFile(argc, argv, [](std::string_view text) {
    const slr::GrammarFile json = slr::readGrammarFile(SLR_EXAMPLES "/json.grammar");
    slr::SLRParser{slr::SLRAnalysisTableBuilder{}.computeAnalysisTable(json.grammar), json.lexer}
        .recognize(text);
  });
}
