#pragma once

#include <slr/parser/input_buffer.hpp>
#include <slr/parser/parse_listener.hpp>
#include <slr/parser/parse_tree.hpp>
#include <slr/parser/parsing_exception.hpp>
#include <string_view>
#include <utility>
#include <vector>

namespace slr {

/// What every parser offers, whatever its method. Each call takes a text, which the parser's lexer
/// cuts, or an InputBuffer, and throws ParsingException at a syntax error that it cannot pass.
/// A parser serves one thread; its table and lexer can serve many.
class WordParser {
 public:
  virtual ~WordParser() = default;

  /// The derivation, from the start symbol: rightmost for an LR parser, leftmost for LL(1).
  std::vector<Rule> parse(InputBuffer input);
  std::vector<Rule> parse(std::string_view word) { return parse(read(word)); }

  /// Tells a listener each token and rule, and keeps nothing.
  void parse(InputBuffer input, ParseListener& listener) { run(input, &listener); }
  void parse(std::string_view word, ParseListener& listener) { parse(read(word), listener); }

  ParseTree parseTree(InputBuffer input);
  ParseTree parseTree(std::string_view word) { return parseTree(read(word)); }

  /// Only checks the word, and returns the length of its derivation.
  std::size_t recognize(InputBuffer input) { return run(input, nullptr); }
  std::size_t recognize(std::string_view word) { return recognize(read(word)); }

 protected:
  explicit WordParser(Lexer lexer) : lexer_{std::move(lexer)} {}

  /// Parses the input, tells the listener if there is one, and returns the number of rules applied.
  virtual std::size_t run(InputBuffer& input, ParseListener* listener) = 0;

 private:
  [[nodiscard]] InputBuffer read(std::string_view word) const {
    return InputBuffer::viewing(word, lexer_);
  }

  Lexer lexer_;
};

}  // namespace slr
