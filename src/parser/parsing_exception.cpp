#include <slr/parser/parsing_exception.hpp>

#include "wording/library.hpp"

namespace slr {

ParsingException::ParsingException(int inputIndex)
    : Error{say::syntaxErrorAtIndex(inputIndex)}, details_{.index = inputIndex} {}

ParsingException::ParsingException(SyntaxError details) : ParsingException{details.index} {
  addDetails(std::move(details));
}

void ParsingException::addDetails(SyntaxError details) {
  if (std::exchange(detailed_, true)) return;
  details_ = std::move(details);
  const auto [line, column] = details_.position;
  const auto expected = fmt::format("{}", fmt::join(details_.expected, " "));
  setMessage(details_.found ? say::syntaxError(line, column, *details_.found, expected)
                            : say::unknownSymbolError(line, column, details_.text, expected));
}

}  // namespace slr
