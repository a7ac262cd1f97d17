#pragma once

#include <cstdint>
#include <optional>
#include <slr/grammar/grammar.hpp>
#include <slr/parser/parse_listener.hpp>
#include <span>
#include <vector>

// How SemanticActions hears of a parse from the tight loop. None of it is for use elsewhere.

namespace slr::detail {

/// The shift of a terminal or the reduction of a rule, as a number.
enum class MoveId : std::uint32_t {};

/// The moves of one grammar: its terminals in their order, then its rules.
class MoveNumbers {
 public:
  explicit MoveNumbers(Grammar grammar);

  [[nodiscard]] const Grammar& grammar() const { return grammar_; }
  /// Nothing for a terminal or a rule of another grammar.
  [[nodiscard]] std::optional<MoveId> of(const TerminalSymbol& terminal) const;
  [[nodiscard]] std::optional<MoveId> of(const Rule& rule) const;

  /// Whether the listener must be told of a reduction of one symbol. At first, of none.
  [[nodiscard]] bool isHeard(const Rule& rule) const;
  void setHeard(const Rule& rule, bool isHeard) { heard_[grammar_.indexOf(rule)] = isHeard; }

  friend bool operator==(const MoveNumbers& one, const MoveNumbers& other) {
    return &one.grammar_.indexed() == &other.grammar_.indexed() && one.heard_ == other.heard_;
  }

 private:
  Grammar grammar_;
  std::vector<bool> heard_;
};

/// A listener that can also be told many moves at once, by their numbers.
class NumberedListener : public ParseListener {
 public:
  [[nodiscard]] virtual const MoveNumbers& numbers() const = 0;
  /// `tokens` are those that the moves shift.
  virtual void onMoves(std::span<const MoveId> moves, std::span<const Token> tokens) = 0;
};

}  // namespace slr::detail
