#pragma once

#include <iosfwd>
#include <optional>
#include <slr/parser/parser.hpp>
#include <string>
#include <utility>

namespace slr {

/// What a cell of the table says, as a value to compare and show. An ActionCommand does it.
class Action {
 public:
  enum class Kind { Shift, Reduce, Accept, Error, Other };

  static Action shift(StateNumber state) { return {Kind::Shift, state, std::nullopt}; }
  static Action reduce(Rule rule) { return {Kind::Reduce, 0, std::move(rule)}; }
  static Action accept() { return {Kind::Accept, 0, std::nullopt}; }
  static Action error() { return {Kind::Error, 0, std::nullopt}; }
  /// What a command does that is none of the four.
  static Action other() { return {Kind::Other, 0, std::nullopt}; }

  [[nodiscard]] Kind kind() const { return kind_; }
  /// The state that a shift pushes.
  [[nodiscard]] StateNumber state() const { return state_; }
  /// The rule of a reduction. Throws std::bad_optional_access for any other action.
  [[nodiscard]] const Rule& rule() const { return rule_.value(); }

  /// `shift 5`, `reduce F→a`, `accept`, `error` or `other`.
  [[nodiscard]] std::string toString() const;

  friend auto operator<=>(const Action&, const Action&) = default;

 private:
  Action(Kind kind, StateNumber state, std::optional<Rule> rule)
      : kind_{kind}, state_{state}, rule_{std::move(rule)} {}

  Kind kind_;
  StateNumber state_;
  std::optional<Rule> rule_;
};

std::ostream& operator<<(std::ostream& stream, const Action& action);

}  // namespace slr

template <>
struct fmt::formatter<slr::Action> : slr::detail::TextFormatter {};
