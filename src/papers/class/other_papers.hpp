#pragma once

#include <unordered_map>

#include "papers/answers/paper_marks.hpp"

namespace slr::papers {

/// Finds the paper of another student on which some answers would earn far more. Marking them on
/// every paper would take quadratic time, so they are marked only on the few whose right answers
/// share the most rare fragments of text with them.
class OtherPaperFinder {
 public:
  /// Both arguments must outlive the object.
  OtherPaperFinder(const std::vector<Paper>& papers, const MarkOptions& limits)
      : papers_{papers}, limits_{limits} {}

  struct Fit {
    std::size_t student;
    /// The exercise's marks on that student's paper, and on the author's own.
    int percent;
    int ownPercent;
  };

  std::optional<Fit> find(std::size_t student, std::size_t exercise, const ExerciseMarks& marks);

 private:
  /// For each fragment, the students whose right answers have it.
  using Index = std::unordered_map<std::uint64_t, std::vector<std::size_t>>;

  const Index& indexOf(std::size_t exercise);
  std::vector<std::size_t> likeliestFor(std::size_t student, std::size_t exercise,
                                        const AnswerSheet& sheet);

  const std::vector<Paper>& papers_;
  const MarkOptions& limits_;
  std::map<std::size_t, Index> indices_;
};

}  // namespace slr::papers
