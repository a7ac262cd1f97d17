#include "command/frame/words.hpp"

#include <map>

#include "report/results/labels.hpp"
#include "text/quoting.hpp"
#include "wording/command.hpp"

namespace slr::command {

namespace {

Token lastTokenOf(std::string_view word, const Lexer& lexer) {
  Token last;
  for (InputBuffer input = InputBuffer::viewing(word, lexer);
       input.currentToken().kind != Token::end; input.advance()) {
    last = input.currentToken();
  }
  return last;
}

}  // namespace

std::string asWord(std::string argument, const report::Subject& subject, const WordParse& parse) {
  const Lexer& lexer = subject.file().lexer;
  if (const Token last = lastTokenOf(argument, lexer); last.text == "$") {
    const std::string without =
        argument.substr(0, static_cast<std::size_t>(last.text.data() - argument.data()));
    const auto isSentence = [&](const std::string& word) {
      try {
        return !parse(word, {.derivation = false}).error;
      } catch (const Error&) {
        return false;  // The parser would never stop, or exceeded its limit.
      }
    };
    // If the dollar sign is also a terminal, it is treated as the end marker only when the word is
    // rejected with it and accepted without it.
    if (last.kind == Token::unknown || (!isSentence(argument) && isSentence(without)))
      argument = without;
  }
  return argument == "ε" && lastTokenOf(argument, lexer).kind == Token::unknown ? "" : argument;
}

std::vector<Symbol> symbolsNamedIn(std::string_view text, const Grammar& grammar) {
  std::map<std::string, Symbol> spellings;
  for (const NonTerminalSymbol& symbol : grammar.nonTerminals()) {
    for (const std::string& name :
         {symbol.name(), report::shown(symbol), "<" + symbol.name() + ">"})
      spellings.emplace(name, symbol);
  }
  for (const TerminalSymbol& symbol : grammar.terminals()) {
    for (const std::string& name :
         {symbol.name(), report::shown(symbol), detail::quotedName(symbol.name())})
      spellings.emplace(name, symbol);
  }
  spellings.emplace("ε", EmptySymbol{});

  std::vector<TerminalSymbol> names;
  names.reserve(spellings.size());
  for (const auto& [name, symbol] : spellings) names.emplace_back(name);
  std::vector<Symbol> symbols;
  for (InputBuffer input = InputBuffer::viewing(text, Lexer{names});
       input.currentToken().kind != Token::end; input.advance()) {
    if (input.currentToken().kind == Token::unknown)
      throw Error{say::startsNoSymbol(
          text.substr(static_cast<std::size_t>(input.currentToken().text.data() - text.data())))};
    const Symbol& symbol = spellings.at(input.currentSymbol().name());
    if (!symbol.isEmpty()) symbols.push_back(symbol);
  }
  return symbols;
}

}  // namespace slr::command
