#pragma once

#include <memory>
#include <slr/grammar/symbol.hpp>
#include <slr/parser/shared.hpp>
#include <slr/parser/token.hpp>
#include <string_view>
#include <vector>

namespace slr {

namespace detail {
class AsciiAutomaton;
struct Lexicon;
}  // namespace detail

/// A set of texts that a Lexer reads as one terminal. RegexPattern is the usual one.
class Pattern {
 public:
  virtual ~Pattern() = default;

  /// The length of the match that starts at `offset`, or 0 if there is none.
  [[nodiscard]] virtual std::size_t match(std::string_view text, std::size_t offset) const = 0;
  /// False if no match starts with this byte; the lexer then saves the call to `match`.
  [[nodiscard]] virtual bool canStartWith(unsigned char /*byte*/) const { return true; }

 private:
  friend struct detail::Lexicon;

  /// The library's patterns have one, which a lexer merges with the others.
  [[nodiscard]] virtual const detail::AsciiAutomaton* asciiAutomaton() const { return nullptr; }
};

/// Cuts text into terminals. The longest match wins; at the same length a literal beats a pattern,
/// and an earlier pattern a later one. Its const methods are safe on several threads.
class Lexer {
 public:
  /// A lexer in which each terminal is spelled as its name, and blanks are skipped.
  explicit Lexer(const std::vector<TerminalSymbol>& terminals);

  /// Gives a terminal one more spelling.
  void addLiteral(const TerminalSymbol& terminal, std::string_view text);
  /// Reads the pattern's texts as the terminal, which is then no longer spelled as its name.
  void addPattern(const TerminalSymbol& terminal, Shared<Pattern> pattern);
  /// Skips the pattern's texts. Blanks are then no longer skipped unless a pattern says so.
  void addSkip(Shared<Pattern> pattern);

  /// The terminals, which Token::kind indexes.
  [[nodiscard]] const std::vector<TerminalSymbol>& terminals() const&;
  [[nodiscard]] std::vector<TerminalSymbol> terminals() const&& { return terminals(); }

  /// The form in which the library's own code reads the lexer.
  [[nodiscard]] std::shared_ptr<const detail::Lexicon> lexicon() const { return lexicon_; }

 private:
  detail::Lexicon& edit();

  detail::Handle<detail::Lexicon> lexicon_;
};

}  // namespace slr
