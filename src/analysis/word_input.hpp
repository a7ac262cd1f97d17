#pragma once

#include <slr/parser/input_buffer.hpp>

namespace slr::detail {

/// An input that consists of the given terminals.
inline InputBuffer inputOf(const std::vector<TerminalSymbol>& word) {
  std::vector<Token> tokens(word.size());
  for (std::size_t place = 0; place < word.size(); ++place)
    tokens[place].kind = static_cast<int>(place);
  return {word, std::move(tokens)};
}

/// The terminals of the word of a question. It may end with `$`, and may be `ε`. Throws Error for
/// text that is not a terminal.
std::vector<TerminalSymbol> terminalsIn(std::string_view word, const Lexer& lexer);

}  // namespace slr::detail
