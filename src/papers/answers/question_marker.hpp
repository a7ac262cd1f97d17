#pragma once

#include "papers/answers/answer_sheet.hpp"

namespace slr::papers {

/// What the marker found for one question of a paper.
struct QuestionMarks {
  /// It has one part, or none for a free-text question.
  Marks marks{};
  /// Whether anything was found that is meant as an answer, readable or not. A free-text answer is
  /// assumed to exist unless its heading has nothing under it.
  bool isAnswered = false;
  /// The lines that may have been meant as the answer, and were read as ordinary text.
  std::set<int> ignoredLines{};
  /// The lines under no question's heading that were ordinary text for this question.
  std::set<int> unheadedProse{};
  /// The answer to a free-text question, on one line, if it was found.
  std::string freeText{};
};

/// Whether a mistake in `other` can excuse one in `question`, or `other` numbers its states.
bool buildsOn(const PaperQuestion& question, const PaperQuestion& other);

/// Marks one question. Its answer is looked for under its own heading first, and then anywhere in
/// its exercise. `limits` supplies the limits on the work; an answer that exceeds them is not
/// understood.
QuestionMarks markQuestion(const PaperExercise& exercise, QuestionId id, const AnswerSheet& sheet,
                           const MarkOptions& limits);

}  // namespace slr::papers
