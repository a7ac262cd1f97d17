#pragma once

#include <slr/builder/lr_automaton_builder.hpp>

#include "grammar/step_budget.hpp"

namespace slr::detail {

// The least k from 1 to `most` for which a grammar is of a class, if there is one. Precedence plays
// no part. Both throw LimitExceeded.

/// LL(k) in full: a choice may depend on where its non-terminal stands.
std::optional<std::size_t> leastLLLookahead(const Grammar& grammar, std::size_t most,
                                            StepBudget& budget);

std::optional<std::size_t> leastLRLookahead(const Grammar& grammar, std::size_t most,
                                            const AutomatonOptions& options, StepBudget& budget);

}  // namespace slr::detail
