#pragma once

#include "reader/yacc/yacc_parser.hpp"

namespace slr::detail::yacc {

/// The place in a file's lexemes that the parser of its rules and that of its declarations share.
class LexemeReader {
 public:
  using Kind = Lexeme::Kind;

  /// Both arguments must outlive the object.
  LexemeReader(const std::vector<Lexeme>& lexemes, Reading& reading)
      : lexemes_{lexemes}, reading_{reading} {}

  [[nodiscard]] Reading& reading() const { return reading_; }
  void enterRules() { isInRules_ = true; }

  [[nodiscard]] const Lexeme& peek(std::size_t ahead = 0) const {
    return lexemes_[std::min(place_ + ahead, lexemes_.size() - 1)];
  }
  const Lexeme& take() { return lexemes_[place_++]; }
  bool accept(Kind kind) { return peek().kind == kind && (++place_, true); }
  bool acceptSign(char sign) { return peek().isSign(sign) && (++place_, true); }

  /// A rule's semicolon is optional, so only the colon tells a head from one more symbol.
  [[nodiscard]] bool atHead() const {
    return peek().kind == Kind::Name && peek(peek(1).kind == Kind::Reference ? 2 : 1).isSign(':');
  }
  [[nodiscard]] bool atSymbol() const { return peek().isSymbol() && !atHead(); }

  // Both fail at the directive if its operand is not there.
  const Lexeme& takeSymbol(const Lexeme& directive);
  std::size_t takeNumber(const Lexeme& directive);

  /// Fails at the next lexeme, which cannot stand there.
  [[noreturn]] void refuse() const;

 private:
  const std::vector<Lexeme>& lexemes_;
  Reading& reading_;
  std::size_t place_ = 0;
  bool isInRules_ = false;
};

/// Reads the directive that is next, with its operands.
void parseDeclaration(LexemeReader& input, Outline& outline);

}  // namespace slr::detail::yacc
