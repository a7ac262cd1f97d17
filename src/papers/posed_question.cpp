#include "papers/posed_question.hpp"

#include <slr/analysis/grammar_check.hpp>

#include "wording/paper.hpp"
#include "wording/sheet.hpp"

namespace slr::papers {

using detail::sheet::Question;
using detail::sheet::Questions;

namespace {

MarkOptions optionsFor(const PaperExercise& exercise, const PaperQuestion& question,
                       const Questions& others, MarkOptions options) {
  options.method = question.method;
  options.resolves = exercise.resolves;
  options.word = question.word;
  options.ask = {std::string{question.name()}};
  for (const Question* other : others) options.ask.emplace_back(other->name);
  return options;
}

}  // namespace

PosedQuestion::PosedQuestion(const PaperExercise& exercise, const PaperQuestion& question,
                             const Questions& others, MarkOptions limits)
    : options{optionsFor(exercise, question, others, std::move(limits))},
      problem{exercise.grammar(), options} {}

AnswerForm formOf(const PaperExercise& exercise, const PaperQuestion& question, Filling filling,
                  Language language) {
  if (question.kind == nullptr)
    return {AnswerForm::Shape::Lines, say::freeTextTitle(), say::freeTextHelp()};
  // The key of a rewrite builds on the other rewrites that are asked.
  Questions others;
  for (const PaperQuestion& other : exercise.questions) {
    if (other.kind != nullptr) others.push_back(other.kind);
  }
  return question.kind->form(PosedQuestion{exercise, question, others}.problem, filling, language);
}

std::size_t marksOf(const PaperExercise& exercise, const PaperQuestion& question) {
  return question.kind->marksOffered(PosedQuestion{exercise, question}.problem);
}

std::optional<Message> checkQuestion(const PaperExercise& exercise, const PaperQuestion& question) {
  if (question.kind == nullptr) return std::nullopt;
  const PosedQuestion posed{exercise, question};
  if (question.kind->marksOffered(posed.problem) == 0) throw Error{say::answerIsEmpty()};
  std::optional<Message> weakness = question.kind->weaknessFor(posed.problem);
  formOf(exercise, question, Filling::Key, Language::English);
  return weakness;
}

bool chooseWord(const PaperExercise& exercise, PaperQuestion& question) {
  constexpr std::size_t candidates = 60;
  constexpr std::size_t stepsOfTrace = 12;
  constexpr std::size_t stepsOfDerivation = 6;
  if (question.word || question.kind == nullptr || !question.kind->takesWord() ||
      question.kind->part == SheetPart::Ambiguity)
    return true;
  std::vector<Word> words = shortestSentences(exercise.grammar(), candidates);
  for (const PaperQuestion& other : exercise.questions) {
    if (other.kind == question.kind && other.word) std::erase(words, *other.word);
  }
  if (words.empty()) throw Error{say::noWordForKey()};

  const PosedQuestion posed{exercise, question};
  const detail::sheet::Problem& problem = posed.problem;
  const bool isTrace = question.kind->part == SheetPart::Trace;
  const std::size_t wanted = isTrace ? stepsOfTrace : stepsOfDerivation;
  const auto distanceOf = [&](const Word& word) {
    // A trace has a step for each rule, one for each terminal, and one to accept.
    const std::size_t steps =
        problem.chartOf(problem.symbolsOf(word)).stepsFrom({problem.start()}).value() +
        (isTrace ? word.size() + 1 : 0);
    return std::max(steps, wanted) - std::min(steps, wanted);
  };
  // Among the words of the right length, one with many different terminals uses more rules.
  question.word = std::ranges::min(words, {}, [&](const Word& word) {
    return std::pair{distanceOf(word), -std::ssize(std::set(word.begin(), word.end()))};
  });
  question.isWordChosen = true;
  return distanceOf(*question.word) <= 1;
}

}  // namespace slr::papers
