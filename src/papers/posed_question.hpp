#pragma once

#include "papers/paper.hpp"

namespace slr::papers {

/// A question of a paper, in the terms of the marker. It must not be a free-text question.
class PosedQuestion {
 public:
  /// The exercise must outlive the object. `others` are the questions that the marker should know
  /// of, and `limits` supplies the limits on its work.
  PosedQuestion(const PaperExercise& exercise, const PaperQuestion& question,
                const detail::sheet::Questions& others = {}, MarkOptions limits = {});
  PosedQuestion(const PosedQuestion&) = delete;
  PosedQuestion& operator=(const PosedQuestion&) = delete;

  const MarkOptions options;
  const detail::sheet::Problem problem;
};

/// The place for the answer to any question, empty or with the right answer.
AnswerForm formOf(const PaperExercise& exercise, const PaperQuestion& question, Filling filling,
                  Language language);

/// The number of marks among which a question's points are shared.
std::size_t marksOf(const PaperExercise& exercise, const PaperQuestion& question);

/// Throws Error if the question has no right answer. Returns why it is a poor question, if it is.
std::optional<Message> checkQuestion(const PaperExercise& exercise, const PaperQuestion& question);

/// Gives a question the word that it lacks, if it needs one. The word differs from those of the
/// exercise's other questions of that kind. Returns whether its answer has the usual number of
/// steps, give or take one. Throws Error if the language has no short word.
bool chooseWord(const PaperExercise& exercise, PaperQuestion& question);

}  // namespace slr::papers
