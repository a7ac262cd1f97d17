#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>

#include "grading/submission.hpp"
#include "system/files.hpp"

namespace slr::app {

struct Outcome {
  enum class State { Done, Failing, NotStarted };

  State state;
  /// What is wrong, in lines.
  std::string details{};
  /// It fails because the library does its work.
  bool isBorrowed = false;
};

/// Builds a student's tasks with the kit's own CMake project and checks, and runs those by CTest.
/// Nothing is taken from the student's folder but the files under `tasks`.
class Checker {
 public:
  struct Settings {
    Language language;
    std::uint32_t seed;
    /// How many programs run at once.
    std::size_t jobs;
  };

  /// Waits for any other checker that uses the same `workFolder`.
  Checker(const Kit& kit, std::filesystem::path workFolder, const Settings& settings);

  /// Copies a student's files, and returns the names of those that differ from the last copies.
  std::set<std::string> take(const Submission& submission);
  /// By the names of the tasks.
  std::map<std::string, Outcome> check(const std::vector<Task>& tasks);

 private:
  void configure();
  /// What the compiler said, if it failed.
  std::optional<std::string> build(const std::vector<Task>& tasks);
  /// Whether its program has been run as it now is, with this seed and this language.
  [[nodiscard]] bool hasResult(const Task& task) const;
  [[nodiscard]] Outcome outcomeOf(const Task& task) const;
  [[nodiscard]] std::filesystem::path resultOf(const Task& task) const {
    return work_ / "build" / (task.name + ".result");
  }

  const Kit& kit_;
  std::filesystem::path work_;
  Settings settings_;
  Stream lock_;
};

}  // namespace slr::app
