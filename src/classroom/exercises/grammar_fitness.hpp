#pragma once

// Whether a sketched grammar makes a good exercise.

#include <slr/classroom/exercises.hpp>

#include "grammar/indexed_grammar.hpp"

namespace slr::detail {

/// Returns a hash that is the same for two grammars that differ only in their names and in the
/// order of their rules.
std::uint64_t fingerprintOf(const IndexedGrammar& grammar);

/// For the ambiguous class, it only checks that the grammar is not LALR(1).
bool isOfClass(const Grammar& grammar, ExerciseClass ofClass);
std::optional<ExerciseClass> firstClassOf(const Grammar& grammar,
                                          const std::vector<ExerciseClass>& classes);
/// Whether the automata that the class needs have the number of states that was asked for.
bool hasFairSize(const Grammar& grammar, const ExerciseOptions& options);
/// Whether the grammar is recursive, and has no useless symbols and no cycles.
bool isSound(const Grammar& grammar);

}  // namespace slr::detail
