#pragma once

#include <cstdint>
#include <map>
#include <optional>

#include "lab/kit.hpp"
#include "platform/files.hpp"

namespace slr::app {

struct Outcome {
  enum class State { Done, Failing, NotStarted };

  State state;
  /// What is wrong, in lines.
  std::string details{};
};

/// Builds a student's tasks with the kit's own CMake project and checks, and runs those by CTest.
/// Nothing is taken from the student's folder but the files under `tasks`.
class Checker {
 public:
  /// Waits for any other checker that uses the same `workFolder`.
  Checker(const Kit& kit, const std::filesystem::path& labFolder, std::filesystem::path workFolder,
          Language language, std::uint32_t seed);

  /// By the names of the tasks.
  std::map<std::string, Outcome> check(const std::vector<Task>& tasks);

 private:
  void copyTasks(const std::filesystem::path& from);
  void configure();
  /// What the compiler said, if it failed.
  std::optional<std::string> build(const std::vector<Task>& tasks);
  [[nodiscard]] Outcome outcomeOf(const Task& task) const;
  [[nodiscard]] std::filesystem::path resultOf(const Task& task) const {
    return work_ / "build" / (task.name + ".result");
  }

  const Kit& kit_;
  std::filesystem::path work_;
  Language language_;
  std::uint32_t seed_;
  Stream lock_;
};

}  // namespace slr::app
