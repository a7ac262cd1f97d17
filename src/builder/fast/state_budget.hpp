#pragma once

#include <algorithm>
#include <slr/builder/lr_automaton_builder.hpp>

#include "wording/library.hpp"

namespace slr::detail {

/// Enforces AutomatonOptions. The number of states alone would not bound memory, since one state
/// can hold the whole grammar, so the entries (items, transitions, conflicts) are counted too.
class StateBudget {
 public:
  explicit StateBudget(AutomatonOptions options) : options_{std::move(options)} {}

  void addState() {
    constexpr std::size_t progressInterval = 4096;
    if (++states_ > std::min<std::size_t>(options_.maxStates, INT32_MAX)) {
      throw LimitExceeded{LimitExceeded::Limit::States, say::tooManyStates(options_.maxStates)};
    }
    if (states_ % progressInterval == 0 && options_.onProgress) options_.onProgress(states_);
  }

  void addEntries(std::size_t count) {
    constexpr std::size_t entriesPerState = 64;
    constexpr std::size_t alwaysAllowed = 16'000'000;
    entries_ += count;
    if (entries_ > alwaysAllowed &&
        (entries_ / entriesPerState > options_.maxStates || entries_ > UINT32_MAX)) {
      throw LimitExceeded{LimitExceeded::Limit::States, say::automatonTooLarge(options_.maxStates)};
    }
  }

 private:
  AutomatonOptions options_;
  std::size_t states_ = 0;
  std::size_t entries_ = 0;
};

}  // namespace slr::detail
