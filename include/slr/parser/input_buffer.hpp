#pragma once

#include <functional>
#include <memory>
#include <slr/parser/lexer.hpp>
#include <slr/parser/token.hpp>
#include <span>
#include <string>
#include <vector>

namespace slr {

namespace detail {
class TokenSource;
class TokenWindow;
class TightLoop;
}  // namespace detail

/// The word being parsed, and the read head on it. Tokens are made as the head needs them.
class InputBuffer {
 public:
  /// Reads a text, which the buffer keeps.
  InputBuffer(std::string text, const Lexer& lexer);
  /// Reads a text without copying it: the text must outlive the buffer.
  static InputBuffer viewing(std::string_view text, const Lexer& lexer);
  /// Reads from a lexer of your own. Each call of `nextToken` gives one token, whose kind indexes
  /// `terminals`, until one of kind Token::end. It is called only for the token under the head,
  /// first by this constructor; but a RecoveringParser reads ahead after an error.
  InputBuffer(std::vector<TerminalSymbol> terminals, std::function<Token()> nextToken);
  /// Reads tokens that are in memory, and must outlive the buffer. The end token is optional.
  InputBuffer(std::vector<TerminalSymbol> terminals, std::span<const Token> tokens);

  /// The same for a temporary, which the buffer keeps.
  InputBuffer(std::vector<TerminalSymbol> terminals, std::vector<Token>&& tokens);

  /// `other` is left at the end of an empty input.
  InputBuffer(InputBuffer&& other) noexcept;
  InputBuffer& operator=(InputBuffer&& other) noexcept;
  ~InputBuffer();

  /// The terminal under the head: `$` at the end, and a terminal with an empty name, which no
  /// table has, where the text is no terminal.
  [[nodiscard]] const TerminalSymbol& currentSymbol() const;
  [[nodiscard]] const Token& currentToken() const { return pending_.front(); }
  /// How many terminals the head has passed.
  [[nodiscard]] int index() const { return index_; }
  /// Moves the head to the next terminal. At the end, it stays there.
  void advance();

  /// Whether reading on has no effect outside the buffer. It has one with a lexer of your own.
  [[nodiscard]] bool canReadAhead() const;

 private:
  friend class detail::TightLoop;
  friend class detail::TokenWindow;

  explicit InputBuffer(std::unique_ptr<detail::TokenSource> source);

  [[nodiscard]] const detail::TokenSource& source() const;
  /// Moves past some of the pending tokens, none of which is the end.
  void skip(std::size_t count);

  std::unique_ptr<detail::TokenSource> source_;  // Null once it has been moved from.
  std::span<const Token> pending_;  // The current token and those made after it; never empty.
  int index_ = 0;
};

}  // namespace slr
