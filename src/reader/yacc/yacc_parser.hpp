#pragma once

#include "reader/yacc/yacc_scanner.hpp"

namespace slr::detail::yacc {

/// What a yacc file says of its grammar, with symbols as they are written.
struct Outline {
  struct Alternative {
    Lexeme head;
    std::vector<Lexeme> body;
    Position position;
    std::optional<Lexeme> precedence{};
  };
  struct Level {
    Associativity associativity;
    std::vector<Lexeme> terminals;
  };
  struct Token {
    Lexeme name;
    std::optional<std::string> alias{};
    /// It has the number 0, and so is a name for the end of the input.
    bool isEnd = false;
  };

  std::optional<Lexeme> start;
  std::vector<Token> tokens;
  std::vector<Level> levels;
  /// An action in the middle of a rule is an empty rule `$@n` just before it, as in Bison.
  std::vector<Alternative> rules;
  bool hasDefaultPrecedence = true;
  std::optional<std::size_t> expectedShiftReduce;
  std::optional<std::size_t> expectedReduceReduce;
};

Outline parse(const std::vector<Lexeme>& lexemes, Reading& reading);

}  // namespace slr::detail::yacc
