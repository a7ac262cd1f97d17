#pragma once

#include <map>

#include "grading/kit.hpp"

namespace slr::app {

/// What a student hands in.
struct Submission {
  /// The lab's folder; or, for loose files, the one that they are in.
  std::filesystem::path lab;
  /// Holds the tasks' files.
  std::filesystem::path tasks;

  /// The files under `tasks` that a compiler could want, by their paths from there.
  [[nodiscard]] std::map<std::filesystem::path, std::string> readFiles() const;
};

/// A lab folder, a folder that encloses one, or loose files. Throws Error if there is no task's
/// file in it, or if two of its folders could be meant.
Submission findSubmission(const std::filesystem::path& folder, const Kit& kit);

/// The lab folder at or above the working one. Throws Error if there is none.
Submission findOwnLab(const Kit& kit);

}  // namespace slr::app
