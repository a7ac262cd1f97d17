#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "report/diagnostics.hpp"

namespace slr::app {

/// Whether a stream is a terminal whose user has not asked for no colour.
bool takesColour(std::FILE* stream);

/// Standard error: messages and, on a terminal, a line of progress once the work has taken a
/// second.
class Console {
 public:
  explicit Console(report::Voice voice) : voice_{voice} {}
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() { stopProgress(); }

  [[nodiscard]] const report::Voice& voice() const { return voice_; }

  /// To call before `startProgress`.
  void setVoice(report::Voice voice) { voice_ = voice; }

  void tell(report::Severity severity, const report::Text& message, std::string_view place = "slr");
  /// With the line of the file, and a caret.
  void tellAt(report::Severity severity, const report::Text& message, std::string_view file,
              Position position, std::string_view line);

  void startProgress();
  void setStatesFound(std::size_t count) { statesFound_ = count; }
  void stopProgress();

 private:
  void write(const std::vector<report::Text>& lines);
  void showProgress();
  void eraseProgress();

  report::Voice voice_;
  std::atomic<std::size_t> statesFound_ = 0;
  std::mutex mutex_;
  std::condition_variable stopped_;
  bool isStopping_ = false;
  bool showsProgress_ = false;
  std::thread ticker_;
};

}  // namespace slr::app
