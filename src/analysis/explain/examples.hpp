#pragma once

#include <slr/analysis/conflict_explanation.hpp>

#include "analysis/explain/twin_search.hpp"

namespace slr::detail {

/// The ambiguity that a run with equal stacks shows. Nothing if no sentence ends it, or only one
/// whose derivation has more than `maxSize` symbols.
std::optional<Ambiguity> ambiguityOf(const TwinRun& run, const Conflict& conflict,
                                     AutomatonMap& map, std::size_t maxSize);

/// How one parser of a run goes on to accept.
std::optional<Undecided::Continuation> continuationOf(const TwinRun& run, std::size_t side,
                                                      const Conflict& conflict, AutomatonMap& map);

}  // namespace slr::detail
