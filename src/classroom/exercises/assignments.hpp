#pragma once

#include <array>
#include <slr/builder/method.hpp>
#include <slr/classroom/exercises.hpp>

namespace slr::detail {

/// What an exercise asks students to do for one class of grammars.
struct Assignment {
  ExerciseClass ofClass;
  /// The value of --class that selects this assignment.
  std::string_view key;
  /// The method whose table must be built.
  Method method;
  /// A weaker method. The exercise asks to show that the grammar does not belong to its class.
  std::optional<Method> weaker;
};

inline constexpr std::array<Assignment, 6> allAssignments{{
    {ExerciseClass::LR0, "lr0", Method::LR0, std::nullopt},
    {ExerciseClass::SLR, "slr", Method::SLR, Method::LR0},
    {ExerciseClass::LALR, "lalr", Method::LALR, Method::SLR},
    {ExerciseClass::LR1, "lr1", Method::LR1, Method::LALR},
    {ExerciseClass::LL1, "ll1", Method::LL1, std::nullopt},
    {ExerciseClass::Ambiguous, "ambiguous", Method::SLR, std::nullopt},
}};

std::string_view keyOf(ExerciseClass ofClass);

/// Reads `9-12` or `10` as the least and the greatest number of states. Throws Error for any other
/// text.
std::pair<std::size_t, std::size_t> rangeOfStates(std::string_view text);

}  // namespace slr::detail
