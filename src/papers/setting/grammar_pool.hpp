#pragma once

#include "papers/paper.hpp"

namespace slr::papers {

/// The number of non-empty cells in the table of the exercise's method.
std::size_t cellsOf(const PaperExercise& exercise);

/// The generated grammars from which the versions of an exercise are taken. Their largest table is
/// at most 15% larger than their smallest, so each is within 15% of the median of any selection.
class GrammarPool {
 public:
  /// `model` has a draw. `earlier` are the versions that students already have: they fix the size
  /// of the tables, and count as taken.
  GrammarPool(const PaperExercise& model, std::uint64_t seed,
              const std::vector<PaperExercise>& earlier);

  /// Takes a grammar of the class that has been taken least. A grammar is taken a second time only
  /// when the class has no other. Throws Error if no grammar of that class suits the questions.
  PaperExercise take();

 private:
  struct Candidate {
    Grammar grammar;
    std::uint64_t fingerprint;
    std::size_t cells;
    /// The exercise with its words, once the grammar is known to suit all the questions.
    std::optional<PaperExercise> exercise{};
  };
  struct Stock {
    ExerciseClass ofClass;
    std::vector<Candidate> candidates;
    std::size_t taken = 0;
  };

  [[nodiscard]] PaperExercise exerciseOn(const Grammar& grammar) const;
  [[nodiscard]] std::vector<Candidate> sketchCandidates(ExerciseClass ofClass,
                                                        std::uint64_t seed) const;
  /// The size of table near which the scarcest class has the most grammars.
  [[nodiscard]] double richestSize() const;

  PaperExercise model_;
  std::vector<Stock> stocks_;
  /// How often each grammar has been taken, by its fingerprint.
  std::map<std::uint64_t, std::size_t> uses_;
};

}  // namespace slr::papers
