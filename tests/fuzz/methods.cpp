// A grammar, then a last line that is a word, through every method, analysis and page.

#include <cstdlib>
#include <slr/slr.hpp>

#include "report/formats/formats.hpp"
#include "report/json/json.hpp"
#include "report/pages/pages.hpp"

namespace {

using namespace slr;
using namespace slr::report;

/// The length of the derivation, or the message of the error.
std::string outcomeOf(WordParser&& parser, const std::string& word) {
  try {
    return std::to_string(parser.recognize(word));
  } catch (const Error& error) {
    return error.what();
  }
}

void exercise(const Subject& subject, const std::string& word, std::size_t variant) {
  Output output{std::size_t{1} << 20U};
  constexpr std::array formats{textDocument, markdownDocument, latexDocument, htmlDocument};
  const auto document = formats.at(variant % formats.size())(output, {});
  const Page page{*document, subject, Voice{Language::French}};
  if (subject.isLL1()) {
    writeExplanations(page, LL1ExplainResult{subject});
    writeCheck(page, CheckResult{subject});
  } else {
    const AnalysisTable table = subject.table().table();
    const Lexer& lexer = subject.file().lexer;
    if (outcomeOf(SLRParser{table, lexer}, word) != outcomeOf(FastSLRParser{table, lexer}, word))
      std::abort();
    writeExplanations(page, ExplainResult{subject, 500});
  }
  if (variant % 5 != static_cast<std::size_t>(subject.method()))
    return;  // Writing is most of the time.
  writeSolution(page, {word}, std::nullopt);
  json::writeSolution(output, subject, {word});
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text{reinterpret_cast<const char*>(data), size};
  const std::size_t split = text.rfind('\n') + 1;
  try {
    const GrammarFile file = readGrammar(text.substr(0, split), {.maxRules = 40});
    for (const Method method : allMethods) {
      exercise(Subject{file, "fuzz", method, true, {.maxStates = 200}},
               std::string{text.substr(split)}, size);
    }
    const Grammar rewritten = removeLeftRecursion(file.grammar, {500});
    if (!findFaults(rewritten).leftRecursive.empty()) std::abort();
    if (shortestSentences(leftFactor(rewritten, {2000}), 1).size() !=
        shortestSentences(file.grammar, 1).size())
      std::abort();
  } catch (const Error&) {
    return 0;
  }
  return 0;
}
