#include "papers/answers/written_lines.hpp"

#include <fmt/ranges.h>

#include "classroom/sheets/layout/columns.hpp"
#include "text/lines.hpp"
#include "wording/paper.hpp"

namespace slr::papers {

using namespace detail::sheet;

std::map<std::size_t, std::vector<WrittenLine>> writtenLinesOf(const PaperExercise& exercise,
                                                               std::size_t index,
                                                               const AnswerSheet& sheet) {
  // `linesOf` needs a grammar, so an exercise that has none uses one without terminals.
  const NonTerminalSymbol start{"S"};
  const Grammar grammar = exercise.file ? exercise.grammar() : Grammar{start, {Rule{start, {}}}};
  const MarkOptions options;
  const Problem problem{grammar, options};

  std::map<std::size_t, std::vector<WrittenLine>> written;
  for (const Line& line : linesOf(sheet.text, {problem.indexed(), false, problem.budget()})) {
    if (isRuler(line.text)) continue;
    const AnswerSheet::Line& place = sheet.line(line.number());
    if (place.owner.exercise != index || place.isOnlyHeading) continue;
    std::vector<std::string> cells(1);
    for (const char32_t character : line.text) {
      if (character == '\t' || character == cellBorder)
        cells.emplace_back();
      else
        detail::appendUtf8(cells.back(), character == literalBar ? '|'
                                         : character == '\n'     ? ' '
                                                                 : character);
    }
    written[place.owner.question < exercise.questions.size() ? place.owner.question
                                                             : AnswerSheet::none]
        .push_back({line.number(), std::move(cells)});
  }
  return written;
}

std::string freeTextOf(const PaperExercise& exercise, QuestionId id, const AnswerSheet& sheet) {
  std::map<int, std::string> lines;
  if (!sheet.form) {
    auto written = writtenLinesOf(exercise, id.exercise, sheet);
    for (const auto& [number, cells] : written[id.question])
      lines[number] = fmt::format("{}", fmt::join(cells, " "));
  }
  // A form has no markup. In a typed sheet, a comment is an answer unless the blank sheet has it.
  const std::vector<std::string> given =
      detail::foldedWordsOf(fmt::format("{} {} {}", exercise.questions[id.question].text,
                                        say::freeTextHelp.english, say::freeTextHelp.french));
  int number = 0;
  for (const std::string_view text : detail::splitLines(sheet.text)) {
    const AnswerSheet::Line& line = sheet.line(++number);
    if (line.owner != id || line.isOnlyHeading) continue;
    const std::vector<std::string> words = detail::foldedWordsOf(text);
    if (sheet.form ||
        (text.starts_with("//") && !words.empty() && std::ranges::search(given, words).empty()))
      lines[number] = text;
  }
  std::string answer;
  for (const auto& [place, text] : lines) answer += " " + detail::withoutBlanksAround(text);
  return detail::withoutBlanksAround(answer);
}

}  // namespace slr::papers
