#pragma once

#include <deque>
#include <unordered_set>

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
    /// 0 makes it a name for the end of the input.
    std::optional<std::size_t> code{};
  };

  /// That of %start, or else the first head, once the file is parsed.
  std::optional<Lexeme> start;
  std::vector<Token> tokens;
  /// The names that %token has declared.
  std::unordered_set<std::string> declared;
  /// Those of %nterm.
  std::vector<Lexeme> nonTerminals;
  std::vector<Level> levels;
  /// An action in the middle of a rule is an empty rule `$@n` just before it, as in Bison.
  std::deque<Alternative> rules;
  /// The `[name]` after symbols, where a blank stands before it.
  std::vector<Lexeme> looseReferences;
  std::optional<Method> method;
  bool isGlr = false;
  bool hasDefaultPrecedence = true;
  std::optional<std::size_t> expectedShiftReduce;
  std::optional<std::size_t> expectedReduceReduce;
};

/// In ocamlyacc and Menhir a bar may stand before the first alternative.
Outline parse(const std::vector<Lexeme>& lexemes, Reading& reading, bool isOCaml);

}  // namespace slr::detail::yacc
