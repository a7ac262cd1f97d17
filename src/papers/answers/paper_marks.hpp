#pragma once

#include "papers/answers/question_marker.hpp"

namespace slr::papers {

/// One file that a student handed in.
struct HandedSheet {
  std::string file;
  AnswerSheet sheet;
};
using SharedSheet = std::shared_ptr<const HandedSheet>;

struct ExerciseMarks {
  /// The sheet whose answers were marked.
  SharedSheet source;
  std::vector<QuestionMarks> questions;
  /// Whether the answers earn far more on another student's paper.
  bool fitsOtherPaper = false;

  /// Whether any question that slr marks has an answer.
  [[nodiscard]] bool hasAnswers() const;
  /// The marks that were earned and offered, before they are weighted by points.
  [[nodiscard]] std::pair<std::size_t, std::size_t> score() const;
};

ExerciseMarks markExercise(const Paper& paper, std::size_t index, const SharedSheet& source,
                           const MarkOptions& limits);

/// What the teacher decided for a question, or for a whole paper.
struct Ruling {
  std::optional<double> points{};
  std::string comment{};
};

/// The marks of one student on one paper.
struct PaperMarks {
  /// It must outlive the object.
  const Paper* paper;
  /// Empty if the student has no sheet that can be read.
  std::vector<ExerciseMarks> exercises{};
  std::map<QuestionId, Ruling> rulings{};
  Ruling rulingOnTotal{};

  [[nodiscard]] bool hasSheet() const { return !exercises.empty(); }
  /// It needs a sheet.
  [[nodiscard]] const QuestionMarks& operator[](QuestionId id) const {
    return exercises.at(id.exercise).questions.at(id.question);
  }
  [[nodiscard]] Ruling rulingOn(QuestionId id) const {
    return rulings.contains(id) ? rulings.at(id) : Ruling{};
  }

  /// The teacher's points, or else the question's share that was earned. Nothing if there is no
  /// sheet, or if the answer is free text that the teacher has yet to mark.
  [[nodiscard]] std::optional<double> pointsOf(QuestionId id) const;
  /// The sum of the questions' points, each of which is already rounded.
  [[nodiscard]] double sum() const;
  /// The sum on the paper's scale, or the teacher's total. Nothing if no question has points.
  [[nodiscard]] std::optional<double> grade() const;
  /// Whether a free-text answer still waits for its points, so that the grade is not final.
  [[nodiscard]] bool isProvisional() const;
  /// Whether every question that slr marks is wholly right.
  [[nodiscard]] bool isCorrect() const;
};

/// Marks each exercise on the last of the sheets that answers it.
PaperMarks markPaper(const Paper& paper, const std::vector<SharedSheet>& sheets,
                     const MarkOptions& limits);

/// Says that a sheet has no headings, if the paper has several exercises and needs them.
std::optional<Message> missingHeadings(const Paper& paper, const AnswerSheet& sheet);

}  // namespace slr::papers
