#pragma once

#include <optional>
#include <slr/grammar/symbol.hpp>
#include <slr/parser/token.hpp>
#include <slr/wording/message.hpp>
#include <string>
#include <vector>

namespace slr {

/// A change of one token, at the place of a syntax error, after which the parse goes on.
struct Repair {
  enum class Kind { Insert, Delete, Replace };

  Kind kind;
  /// What to insert, or to put in the token's place.
  std::optional<TerminalSymbol> terminal;
};

/// All that a parser knows of a syntax error.
struct SyntaxError {
  /// How many terminals were read before the error.
  int index = 0;
  Position position{};
  /// The terminal that was found (`$` at the end), or nothing if the text there is no terminal.
  std::optional<TerminalSymbol> found{};
  /// The text that was found.
  std::string text{};
  /// Exactly the terminals that the parser would have read there, `$` included, sorted.
  std::vector<TerminalSymbol> expected{};
  std::optional<Repair> repair{};
};

/// The word is not in the language.
class ParsingException : public Error {
 public:
  /// What an error command throws. The parser that runs the command adds the details.
  explicit ParsingException(int inputIndex);
  explicit ParsingException(SyntaxError details);

  [[nodiscard]] int getInputIndex() const { return details_.index; }
  [[nodiscard]] const SyntaxError& details() const { return details_; }

 private:
  SyntaxError details_;
};

}  // namespace slr
