#include "papers/answers/written_lines.hpp"

#include "classroom/sheets/layout/columns.hpp"

namespace slr::papers {

using namespace detail::sheet;

std::map<std::size_t, std::vector<WrittenLine>> writtenLinesOf(const Paper& paper,
                                                               std::size_t exercise,
                                                               const AnswerSheet& sheet) {
  // Without a grammar, no symbol has to be told from markup.
  const NonTerminalSymbol start{"S"};
  const PaperExercise& asked = paper.exercises[exercise];
  const Grammar grammar = asked.file ? asked.grammar() : Grammar{start, {Rule{start, {}}}};
  const MarkOptions options;
  const Problem problem{grammar, options};

  std::map<std::size_t, std::vector<WrittenLine>> written;
  for (const Line& line : linesOf(sheet.text, {problem.indexed(), false, problem.budget()})) {
    if (isRuler(line.text)) continue;
    const AnswerSheet::Line& place = sheet.line(line.number());
    if (place.owner.exercise != exercise || place.isOnlyHeading) continue;
    std::vector<std::string> cells(1);
    for (const char32_t character : line.text) {
      if (character == '\t' || character == cellBorder)
        cells.emplace_back();
      else
        detail::appendUtf8(cells.back(), character == literalBar ? '|'
                                         : character == '\n'     ? ' '
                                                                 : character);
    }
    written[paper.has(place.owner) ? place.owner.question : AnswerSheet::none].push_back(
        {line.number(), std::move(cells)});
  }
  return written;
}

}  // namespace slr::papers
