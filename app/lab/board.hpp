#pragma once

#include "lab/checker.hpp"
#include "report/model/document.hpp"
#include "report/model/output.hpp"

namespace slr::app {

struct Mark {
  Task task;
  Outcome outcome;
  /// It counts towards the exit status.
  bool isAsked;
  double weight;

  [[nodiscard]] bool isDone() const { return outcome.state == Outcome::State::Done; }
  [[nodiscard]] double score() const { return isDone() ? weight : 0; }
};

/// Where each task stands, in the order of the lab.
struct Board {
  std::vector<Mark> marks;
  std::uint32_t seed;

  [[nodiscard]] bool passes() const;

  void write(report::Document& document, const report::Voice& voice) const;
  void writeJson(report::Output& output) const;
  /// Gradescope's results.json.
  void writeGradescope(report::Output& output, const report::Voice& voice) const;
};

}  // namespace slr::app
