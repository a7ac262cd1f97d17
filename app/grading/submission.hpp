#pragma once

#include <map>
#include <optional>

#include "grading/kit.hpp"

namespace slr::app {

/// A larger file is not copied for the compiler.
inline constexpr std::size_t largestTaskFile = 2'000'000;

/// The entries under a folder, except those left by a build, an editor or an archiver. Links to
/// folders are not followed.
std::vector<std::filesystem::directory_entry> entriesUnder(const std::filesystem::path& folder);

/// What a student hands in.
struct Submission {
  /// The lab folder or, if the files were handed in without one, the folder that contains them.
  std::filesystem::path lab;
  /// The folder that contains the task files.
  std::filesystem::path tasks;

  /// The contents of the files under `tasks` that the compiler may need, by their relative paths.
  [[nodiscard]] std::map<std::filesystem::path, std::string> readFiles() const;
};

/// `folder` is a lab folder, contains one, or contains the task files directly. Throws Error if it
/// has no task file, or if two of its subfolders could both be the submission. Messages call the
/// folder `name`, if it is given.
Submission findSubmission(const std::filesystem::path& folder, const Kit& kit,
                          const std::optional<std::string>& name = std::nullopt);

/// The lab folder that is, or contains, the working directory; or else the working directory, if it
/// has task files. Otherwise it throws Error.
Submission findOwnLab(const Kit& kit);

}  // namespace slr::app
