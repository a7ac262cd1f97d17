#include "papers/setting/practice_paper.hpp"

#include <slr/analysis/grammar_check.hpp>

#include "papers/posed_question.hpp"

namespace slr::papers {
namespace {

using detail::sheet::Question;

/// Leaves out what the method does not use, and what another question covers.
bool isWorthTrying(const Question& kind, const PaperExercise& exercise) {
  if (kind.part <= SheetPart::Follow) return detail::traitsOf(exercise.method).usesFirstAndFollow();
  if (kind.part == SheetPart::Derivation) return kind.mustBeAsked;
  // The search for an ambiguous word is long if there is none.
  return kind.part != SheetPart::Ambiguity || judge(exercise.grammar(), Method::LALR).holds != true;
}

/// Adds a question if it has a right answer, and is not a poor one.
bool tryToAdd(PaperQuestion question, PaperExercise& exercise) try {
  chooseWord(exercise, question);
  if (checkQuestion(exercise, question)) return false;
  exercise.questions.push_back(std::move(question));
  return true;
} catch (const Error&) {
  return false;
}

}  // namespace

Paper practicePaperFor(const GrammarFile& file, Method method, bool resolves,
                       const std::optional<Word>& word, std::size_t mostQuestions) {
  PaperExercise exercise{.file = file, .method = method, .resolves = resolves};
  for (const Question* kind : detail::sheet::allQuestions()) {
    if (exercise.questions.size() == mostQuestions) break;
    if (!isWorthTrying(*kind, exercise)) continue;
    const bool triesWord = word && kind->takesWord() && kind->part != SheetPart::Ambiguity;
    if (!triesWord || !tryToAdd({kind, method, 0, word}, exercise))
      tryToAdd({kind, method, 0}, exercise);
  }
  return {.exercises = {std::move(exercise)}};
}

}  // namespace slr::papers
