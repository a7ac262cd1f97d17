// Parses a JSON file with the lab's command-driven parser, for bench/compare.

#include <fstream>
#include <slr/slr.hpp>
#include <sstream>

int main(int argc, char* argv[]) try {
  if (argc != 2) return 2;
  std::string text(std::filesystem::file_size(argv[1]), '\0');
  std::ifstream{argv[1], std::ios::binary}.read(text.data(), std::ssize(text));
  const slr::GrammarFile json = slr::readGrammarFile(SLR_EXAMPLES "/json.grammar");
  slr::SLRParser{slr::SLRAnalysisTableBuilder{}.computeAnalysisTable(json.grammar), json.lexer}
      .recognize(text);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
