#pragma once

#include <array>
#include <chrono>
#include <functional>
#include <string>

namespace slr::lab {

/// How a piece of work ended in a process of its own.
struct Isolated {
  enum class End {
    Exited,
    Passed,
    Failed,
    NotWritten,
    Borrowed,
    TimedOut,
    OutOfMemory,
    BadAddress,
    Aborted
  };

  End end;
  std::string subject;
  /// The last, and the first of the last round.
  std::string call;
  std::string firstCall;
  std::string finding;
  std::string hint;
  /// From 0, if the work has rounds.
  std::size_t round;
  /// The first lines of its standard output and error.
  std::string printed;
};

/// Memory that the process shares with its parent, who can thus read it after a crash.
class Journal {
 public:
  void setSubject(const std::string& text) { put(text, subject_); }
  void setCall(const std::string& text) {
    if (call_[0] == '\0') put(text, firstCall_);
    put(text, call_);
  }
  void setFinding(const std::string& text) { put(text, finding_); }
  void setHint(const std::string& text) { put(text, hint_); }
  /// A round has a limit of time to itself.
  void startRound(std::chrono::milliseconds timeLimit);

 private:
  friend void endAsBorrowed(const std::string& finding);
  using Field = std::array<char, 4000>;
  friend Isolated runIsolated(std::chrono::milliseconds,
                              const std::function<Isolated::End(Journal&)>&);

  static void put(const std::string& text, Field& field) {
    field.at(text.copy(field.data(), field.size() - 1)) = '\0';
  }

  Isolated::End end_ = Isolated::End::Exited;
  Field subject_{};
  Field call_{};
  Field firstCall_{};
  Field finding_{};
  Field hint_{};
  std::size_t rounds_ = 0;
};

/// Runs `work` in a child process, with limits on its processor time and its memory. They guard
/// against mistakes, not against malice.
Isolated runIsolated(std::chrono::milliseconds timeLimit,
                     const std::function<Isolated::End(Journal&)>& work);

/// Ends the child process at once, where an exception might be caught. Does nothing in the parent.
void endAsBorrowed(const std::string& finding);

}  // namespace slr::lab
