#pragma once

#include <span>
#include <tuple>

#include "grammar/id.hpp"
#include "parser/lexing/ascii_automaton.hpp"
#include "parser/lexing/lexicon.hpp"

namespace slr::detail {

/// All the literals and patterns of a Lexicon as one automaton, which is built as a text needs it.
///
/// It does not stop at the end of a token. Where a byte cannot continue a match that is complete,
/// its cell says "a token of this kind has ended", and leads to where that byte leads from the
/// start. With NUMBER /[0-9]+/:
///
///     state     on a digit               on +
///     start     number                   plus
///     number    number                   plus; a NUMBER has ended
///     plus      number; a + has ended    plus; a + has ended
///
/// So a byte costs one lookup, and no branch depends on the text. It leaves to Lexicon::match each
/// token that needs more: going back to a shorter match, or asking a pattern.
class TokenAutomaton {
 public:
  /// A token, or a text to skip. It starts where the one before ends.
  struct Cut {
    std::size_t end;
    int kind;
  };
  static constexpr std::size_t mostCuts = 256;

  /// The lexicon must outlive it.
  explicit TokenAutomaton(const Lexicon& lexicon);

  /// What Lexicon::match would find from `offset` on. If they are fewer than `mostCuts`, the next
  /// is left to it. They are valid until the next call.
  std::span<const Cut> cut(std::string_view text, std::size_t offset);

 private:
  /// Where the bytes of a token so far lead in the trie, and in each pattern that is still alive.
  struct Place {
    std::size_t node = 0;
    std::vector<std::pair<std::size_t, AsciiAutomaton::State>> patterns{};
    /// They are one blank, which is skipped unless something matches it.
    bool isBlank = false;

    bool operator<(const Place& other) const {
      return std::tie(node, patterns, isBlank) <
             std::tie(other.node, other.patterns, other.isBlank);
    }
  };
  /// Where the 256 cells of a state start. The last two values are no state.
  enum class State : std::uint32_t { Start = 0, LeftToMatch = UINT32_MAX - 1, Unread = UINT32_MAX };
  struct Cell {
    State next = State::Unread;
    /// The kind of the token that ends before the byte, or Token::unknown if none does.
    int ended = Token::unknown;
  };

  Cell findCell(State state, char byte);
  /// Nothing if a pattern has to be asked.
  [[nodiscard]] std::optional<Place> first(char byte) const;
  [[nodiscard]] std::optional<Place> after(const Place& place, char byte) const;
  /// Token::unknown if no match ends there.
  [[nodiscard]] int kindAt(const Place& place) const;
  State stateOf(const std::optional<Place>& place);

  const Lexicon& lexicon_;
  std::map<Place, State> states_;
  std::vector<Place> places_;
  std::vector<Cell> cells_;
  std::array<Cut, mostCuts> cuts_{};
};

}  // namespace slr::detail
