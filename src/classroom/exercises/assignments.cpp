#include "classroom/exercises/assignments.hpp"

#include <algorithm>

#include "text/numbers.hpp"
#include "wording/command.hpp"

namespace slr::detail {

std::string_view keyOf(ExerciseClass ofClass) {
  return std::ranges::find(allAssignments, ofClass, &Assignment::ofClass)->key;
}

std::pair<std::size_t, std::size_t> rangeOfStates(std::string_view text) {
  const std::size_t dash = text.find('-');
  const std::optional<std::size_t> least = scaledNumberIn(text.substr(0, dash), INT32_MAX);
  const std::optional<std::size_t> most = scaledNumberIn(text.substr(dash + 1), INT32_MAX);
  if (!least || !most || *least > *most) throw Error{say::notARange(text)};
  return {*least, *most};
}

}  // namespace slr::detail
