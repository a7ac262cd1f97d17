#pragma once

#include <slr/parser/action.hpp>
#include <slr/parser/parser.hpp>
#include <utility>

namespace slr {

/// A cell of the action table: an object that knows what to do to a parser.
class ActionCommand {
 public:
  virtual ~ActionCommand() = default;

  virtual void execute(Parser& parser) const = 0;

  /// What `execute` does. A parser reads this to look ahead without running anything, as when it
  /// lists the terminals that could have come; it takes `other` to let the terminal through.
  [[nodiscard]] virtual Action action() const { return Action::other(); }
};

/// Pushes a state and moves past the current terminal.
class ShiftActionCommand : public ActionCommand {
 public:
  explicit ShiftActionCommand(StateNumber stateNumber) : stateNumber_{stateNumber} {}

  void execute(Parser& parser) const override;
  [[nodiscard]] Action action() const override { return Action::shift(stateNumber_); }
  [[nodiscard]] StateNumber stateNumber() const { return stateNumber_; }

 private:
  StateNumber stateNumber_;
};

/// For a rule A → β: outputs it, pops |β| states, and pushes the goto state for A.
class ReduceActionCommand : public ActionCommand {
 public:
  explicit ReduceActionCommand(Rule rule) : rule_{std::move(rule)} {}

  void execute(Parser& parser) const override;
  [[nodiscard]] Action action() const override { return Action::reduce(rule_); }
  [[nodiscard]] const Rule& rule() const { return rule_; }

 private:
  Rule rule_;
};

/// Accepts the word.
class AcceptActionCommand : public ActionCommand {
 public:
  void execute(Parser& parser) const override;
  [[nodiscard]] Action action() const override { return Action::accept(); }
};

/// Throws a ParsingException that holds the place of the input head.
class ErrorActionCommand : public ActionCommand {
 public:
  void execute(Parser& parser) const override;
  [[nodiscard]] Action action() const override { return Action::error(); }
};

}  // namespace slr
