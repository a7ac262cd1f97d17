#pragma once

#include <array>
#include <chrono>
#include <functional>
#include <string>

namespace slr::lab {

/// How a piece of work ended in a process of its own.
struct Isolated {
  enum class End { Exited, Passed, Failed, NotWritten, TimedOut, OutOfMemory, BadAddress, Aborted };

  End end;
  std::string subject;
  std::string call;
  std::string finding;
  /// The first lines of its standard output and error.
  std::string printed;
};

/// Memory that the process shares with its parent, who can thus read it after a crash.
class Journal {
 public:
  void setSubject(const std::string& text) { put(text, subject_); }
  void setCall(const std::string& text) { put(text, call_); }
  void setFinding(const std::string& text) { put(text, finding_); }

 private:
  using Field = std::array<char, 4000>;
  friend Isolated runIsolated(std::chrono::milliseconds,
                              const std::function<Isolated::End(Journal&)>&);

  static void put(const std::string& text, Field& field) {
    field.at(text.copy(field.data(), field.size() - 1)) = '\0';
  }

  Isolated::End end_ = Isolated::End::Exited;
  Field subject_{};
  Field call_{};
  Field finding_{};
};

/// Runs `work` in a child process, with limits on its processor time and its memory. They guard
/// against mistakes, not against malice.
Isolated runIsolated(std::chrono::milliseconds timeLimit,
                     const std::function<Isolated::End(Journal&)>& work);

}  // namespace slr::lab
