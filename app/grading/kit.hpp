#pragma once

#include <filesystem>
#include <slr/wording/message.hpp>
#include <string>
#include <vector>

namespace slr::app {

/// A line of the kit's tasks.txt.
struct Task {
  /// The final task puts the required ones together, and has no file.
  enum class Kind { Required, Optional, Final };

  std::string name;
  Kind kind;
  /// In the folder `tasks`.
  std::string file;
};

/// The lab's files that come with the program, whether it is installed or in its build folder.
struct Kit {
  /// Throws Error if they are not beside the program.
  explicit Kit(const std::string& program);

  /// Holds slrConfig.cmake.
  std::filesystem::path package;
  /// Holds skeleton/, checker/, gradescope/ and tasks.txt.
  std::filesystem::path folder;
  std::vector<Task> tasks;
};

/// The file that marks a lab folder, and says which format and language it has.
inline constexpr std::string_view labMarker = "slr-lab.json";
inline constexpr int labFormat = 1;
/// The file that marks a checker's work folder, and that the checker locks.
inline constexpr std::string_view workMarker = "slr-checker.lock";

/// The language in which a folder was written. Throws Error if a later release wrote it.
Language readMarker(const std::filesystem::path& lab);

}  // namespace slr::app
