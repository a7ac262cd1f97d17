#include "analysis/word_input.hpp"

#include "wording/command.hpp"

namespace slr::detail {

std::vector<TerminalSymbol> terminalsIn(std::string_view word, const Lexer& lexer) {
  std::vector<TerminalSymbol> terminals;
  for (InputBuffer input = InputBuffer::viewing(word, lexer);
       input.currentToken().kind != Token::end; input.advance()) {
    const Token& token = input.currentToken();
    const std::string_view rest =
        word.substr(static_cast<std::size_t>(token.text.data() - word.data()));
    if (token.kind != Token::unknown)
      terminals.push_back(input.currentSymbol());
    else if (rest != "$" && token.text != "ε")
      throw Error{say::wordHasNoTerminal(token.text)};
  }
  return terminals;
}

}  // namespace slr::detail
