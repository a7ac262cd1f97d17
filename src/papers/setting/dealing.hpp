#pragma once

#include "papers/paper.hpp"

namespace slr::papers {

/// Returns a paper for each student, with the grammars drawn or varied and the words chosen.
/// `earlier` are the papers that other students of the same exam already have. Throws ReadError, at
/// the exercise, if no grammar suits its questions.
std::vector<Paper> dealPapers(const Paper& model, const std::vector<Student>& students,
                              const std::vector<Paper>& earlier);

/// Returns the paper with one grammar for each exercise that has a draw. Throws as dealPapers does.
Paper withGrammarsDrawn(Paper model);

/// How alike the students' versions of an exercise are.
struct Balance {
  /// The least and the greatest value.
  using Range = std::pair<std::size_t, std::size_t>;

  std::size_t exercise;
  std::size_t grammars = 0;
  /// The number of grammars that differ by more than their names and the order of their rules.
  std::size_t structures = 0;
  Range cells{SIZE_MAX, 0};
  /// The steps of each question that has a word, by the question's label.
  std::map<QuestionId, Range> steps{};
  /// The number of papers in each class of the draw.
  std::map<ExerciseClass, std::size_t> classes{};
};

/// Measures each exercise that is drawn or varied.
std::vector<Balance> balanceOf(const Paper& model, const std::vector<Paper>& papers);

}  // namespace slr::papers
