#pragma once

#include "grading/board.hpp"

namespace slr::app {

/// Gradescope's results.json, with a test for each task.
std::string gradescopeResults(const Board& board, Language language);
/// The same for an upload that could not be checked.
std::string gradescopeRefusal(const std::string& cause, Language language);

/// What an autograder keeps of the teacher's choices.
struct GraderSettings {
  Scheme scheme;
  /// If the teacher chose none, each student has that of their folder.
  std::optional<Language> language;

  [[nodiscard]] std::string toJson() const;
  static GraderSettings fromJson(const std::string& text);
};

}  // namespace slr::app
