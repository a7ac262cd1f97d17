#include "report/papers/statements.hpp"

#include <slr/analysis/grammar_check.hpp>

#include "text/lines.hpp"
#include "text/unicode/characters.hpp"
#include "wording/paper.hpp"

namespace slr::report {

using papers::PaperExercise;
using papers::PaperQuestion;

namespace {

/// Whether a trace may meet a conflict. If the class is asked too, the answer must not give it
/// away.
bool mayMeetConflict(const PaperExercise& exercise, const PaperQuestion& question) {
  const auto asksClass = [](const PaperQuestion& other) {
    return other.kind != nullptr && other.kind->part == SheetPart::Class;
  };
  if (question.kind->part != SheetPart::Trace || exercise.resolves) return false;
  if (std::ranges::any_of(exercise.questions, asksClass)) return true;
  const Verdict verdict = judge(exercise.grammar(), question.method);
  return verdict.conflictingCells > verdict.settledCells;
}

}  // namespace

Text titleOf(const papers::Paper& paper, const Voice& voice) {
  return paper.title.empty() ? voice(say::exercisesTitle) : join(paragraphsOf(paper.title), " ");
}

Text pointsIn(const Voice& voice, double points) {
  return papers::textOfPoints(points, voice.language());
}

std::vector<Text> paragraphsOf(std::string_view text) {
  std::vector<Text> paragraphs(1);
  for (const std::string_view whole : detail::splitLines(text)) {
    const std::string line = detail::withoutBlanksAround(whole);
    if (line.empty())
      paragraphs.emplace_back();
    else
      paragraphs.back() += (paragraphs.back().empty() ? "" : " ") + line;
  }
  std::erase_if(paragraphs, [](const Text& paragraph) { return paragraph.empty(); });
  return paragraphs;
}

void writeParagraphs(Document& document, std::string_view text) {
  for (const Text& paragraph : paragraphsOf(text)) document.add(Paragraph{paragraph});
}

Subject subjectOf(const PaperExercise& exercise) { return {exercise.file.value(), "", {}}; }

std::vector<Text> conventionsOf(const Subject& subject, const PaperExercise& exercise,
                                const Voice& voice) {
  constexpr std::array associativities{&say::groupsLeft, &say::groupsRight, &say::doesNotGroup,
                                       &say::onlyPrecedence};
  std::vector<Text> levels;
  for (const auto& [associativity, terminals] : subject.grammar().precedence().levels())
    levels.push_back(
        voice(*associativities.at(static_cast<std::size_t>(associativity)), sequenceOf(terminals)));
  std::vector<Text> sentences;
  if (!levels.empty())
    sentences.push_back(voice(say::precedenceLevelsAre, join(levels, voice(say::betweenReasons))));
  for (const Rule& rule : subject.grammar().rules()) {
    if (rule.precedenceSymbol())
      sentences.push_back(
          voice(say::ruleHasLevelOf, subject.numberOf(rule), textOf(*rule.precedenceSymbol())));
  }
  if (exercise.resolves) sentences.push_back(voice(say::resolveAsYacc));
  return sentences;
}

void writeIntroduction(Document& document, const Voice& voice, const PaperExercise& exercise) {
  writeParagraphs(document, exercise.text);
  if (!exercise.file) return;
  const Subject subject = subjectOf(exercise);
  const Page page{document, subject, voice};
  page.paragraph(say::exerciseIntro, textOf(subject.grammar().startSymbol()),
                 page.set(subject.grammar().terminals()));
  writeRules(page, subject.grammar());
  for (const Text& sentence : conventionsOf(subject, exercise, voice))
    document.add(Paragraph{sentence});
}

std::vector<Text> statementOf(const PaperExercise& exercise, const PaperQuestion& question,
                              const Voice& voice) {
  std::vector<Text> paragraphs = paragraphsOf(question.text);
  if (question.kind == nullptr) return paragraphs;
  const detail::MethodTraits& method = detail::traitsOf(question.method);
  Text prompt =
      voice(question.kind->prompt(question.word.has_value()), method.name, method.itemsName(),
            voice(say::quotedWord, sequenceOf(question.word.value_or(papers::Word{}))));
  if (mayMeetConflict(exercise, question)) prompt += Text{" "} + voice(say::chooseAmongActions);
  if (question.kind->part == SheetPart::Class &&
      (exercise.resolves || !exercise.grammar().precedence().levels().empty()))
    prompt += Text{" "} + voice(say::judgeRulesAlone);
  if (paragraphs.empty()) return {prompt};
  paragraphs.front() = prompt + " " + paragraphs.front();
  return paragraphs;
}

}  // namespace slr::report
