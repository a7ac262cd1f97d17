#pragma once

// A step is tried on plain grammars, then on grammars in each disguise, then on large ones. A
// failure is thus put down to the first of these that brings it about.

#include "checks/trial.hpp"
#include "checks/variants.hpp"

namespace slr::lab {

using Check = std::function<void(Trial&, const Grammar&)>;

struct Campaign {
  /// How many random grammars come after the classic traps.
  std::size_t randomCount;
  std::vector<Family> families{};
  /// The hint for a call that never ends.
  Hint ifEndless = nullptr;
};

/// The grammar that fails is cut down until no cut of it fails. Many grammars are tried in one
/// process, so what a step keeps from one to the next shows too.
testing::AssertionResult passesOn(const Campaign& campaign, const Check& check);
/// The same on these grammars alone.
testing::AssertionResult passesOnEach(const std::vector<Grammar>& grammars, const Check& check);

/// Runs rounds 0, 1 and 2 of a check that needs no grammar: each alone, then all in one process.
testing::AssertionResult passesAgain(const std::function<void(Trial&, int)>& check);

/// Runs a check at a size. If it fails, finds a size at which it starts to. A step that is merely
/// slow on a large case passes.
testing::AssertionResult passesUpTo(std::size_t size, const detail::Phrase& measure,
                                    const std::function<void(Trial&, std::size_t)>& check);

}  // namespace slr::lab
