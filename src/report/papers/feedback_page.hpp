#pragma once

#include "papers/answers/paper_marks.hpp"
#include "report/json/object_writer.hpp"

namespace slr::report {

/// The marks of one student, who has a sheet or a grade from the teacher.
struct FeedbackResult {
  /// It must outlive the object.
  const papers::PaperMarks* marks;
  /// Whether to show only where the mistakes are.
  bool isHint = false;
  /// Whether the page repeats the questions and the student's answers, so that it can be read
  /// alone.
  bool isComplete = false;
};

void writeFeedback(Document& document, const Voice& voice, const FeedbackResult& result);
void writeJson(Output& output, const Voice& voice, const FeedbackResult& result);
/// Adds the fields of one sheet, and those of `addPoints`.
void addFeedback(ObjectWriter& object, const Voice& voice, const FeedbackResult& result);
/// Adds the grade, and the points of each question.
void addPoints(ObjectWriter& object, const papers::PaperMarks& marks);

}  // namespace slr::report
