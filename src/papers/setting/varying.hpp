#pragma once

#include "classroom/exercises/dice.hpp"
#include "papers/paper.hpp"

namespace slr::papers {

/// Returns the exercise with other names and another order of rules, and its words to match. Of the
/// terminals, only single letters are renamed: `+` and `if` mean something to a student.
PaperExercise varied(PaperExercise exercise, detail::Dice& dice);

}  // namespace slr::papers
