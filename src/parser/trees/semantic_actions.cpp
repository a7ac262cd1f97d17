#include <slr/parser/semantic_actions.hpp>

#include "wording/library.hpp"

namespace slr::detail {

void refuseMissingAction(const std::string& subject) { throw Error{say::noValue(subject)}; }
void refuseUnknownTerminal(const std::string& name) { throw Error{say::notATerminal(name)}; }
void refuseUnbalancedParse() { throw Error{say::notOneTree()}; }
void refuseValueIndex(std::size_t index, std::size_t size) {
  throw Error{say::noSuchValue(index, size)};
}

}  // namespace slr::detail
