#pragma once

#include "papers/answers/answer_sheet.hpp"

namespace slr::papers {

/// A line of a sheet, without its markup.
struct WrittenLine {
  int number;
  /// There is at least one.
  std::vector<std::string> cells;
};

/// What a student wrote for an exercise, as the marker sees it, by the index of the question. The
/// lines that are under no question's heading have the index AnswerSheet::none.
std::map<std::size_t, std::vector<WrittenLine>> writtenLinesOf(const PaperExercise& exercise,
                                                               std::size_t index,
                                                               const AnswerSheet& sheet);

/// The text under the heading of a free-text question, on one line.
std::string freeTextOf(const PaperExercise& exercise, QuestionId id, const AnswerSheet& sheet);

}  // namespace slr::papers
