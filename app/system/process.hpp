#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace slr::app {

struct ProcessRequest {
  /// The program, which is looked for on the PATH, and its arguments. No shell sees them.
  std::vector<std::string> command;
  std::string input{};
  /// Whether standard error goes with standard output, or is dropped.
  bool keepsErrors = true;
  std::chrono::seconds timeLimit{600};
};

struct ProcessResult {
  enum class End { Succeeded, Failed, NotFound };

  End end;
  /// Cut short if it is very long.
  std::string output;

  [[nodiscard]] bool succeeded() const { return end == End::Succeeded; }
};

ProcessResult runProcess(const ProcessRequest& request);

/// The file of the running program.
std::filesystem::path programPath(const std::string& invokedAs);

/// An environment variable, unless it is unset or empty.
std::optional<std::string> environment(const char* name);

}  // namespace slr::app
