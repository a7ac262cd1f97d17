#include <array>
#include <cstdlib>
#include <slr/slr.hpp>

namespace {

/// The second has a sheet's own signs among its terminals.
const std::array<slr::Grammar, 2>& grammars() {
  static const std::array all{
      slr::readGrammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | a | ε").grammar,
      slr::readGrammar("S -> '{' L '}' | 1 '|' S | '.'\nL -> L ',' S | ';' '=' | ε").grammar};
  return all;
}

}  // namespace

/// A sheet is refused with a message, or marked with a reason for each mistake. The input's length
/// chooses the grammar and the method.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    const slr::Marks marks = slr::markSheet(grammars().at(size / 5 % 4 == 0 ? 1 : 0),
                                            {reinterpret_cast<const char*>(data), size},
                                            {.method = static_cast<slr::Method>(size % 5)});
    if (marks.score() < 0 || marks.score() > 1 || (marks.isCorrect() && marks.score() < 1))
      std::abort();
    for (const slr::Mistake& mistake : marks.mistakes) {
      if (mistake.reasons.at(0).text(slr::Language::French).empty()) std::abort();
    }
  } catch (const slr::Error& error) {
    if (error.message().text(slr::Language::French).empty()) std::abort();
  }
  return 0;
}
