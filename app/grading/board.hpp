#pragma once

#include <set>

#include "grading/checker.hpp"

namespace slr::app {

/// What is asked for, and what it is worth.
struct Scheme {
  /// By their names. None stands for all that are not optional.
  std::set<std::string> tasks{};
  bool withOptional = false;
  std::uint32_t seed = 1;
  std::map<std::string, double> weights{};
};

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
  /// With nothing checked yet. The final task brings in those that it is made of.
  Board(const Scheme& scheme, const Kit& kit);

  /// Leaves out the optional tasks that are not asked for.
  void keepAsked();
  /// Checks the tasks that have these files, or by default all. The final task is checked only once
  /// the required ones pass.
  void check(Checker& checker, const std::set<std::string>& files = {});

  [[nodiscard]] bool passes() const;
  [[nodiscard]] double score() const;
  [[nodiscard]] double mostScore() const;

  std::vector<Mark> marks;
  std::uint32_t seed;
};

}  // namespace slr::app
