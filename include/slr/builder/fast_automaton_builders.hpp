#pragma once

#include <slr/builder/lr1_automaton_builder.hpp>

// Each of these gives the same automaton as its base class, with the same numbers, and is what the
// table builders use unless they are handed another. They are final because their buildAutomaton
// calls no other step: to change a step, derive from the base class.

namespace slr {

class FastLRAutomatonBuilder final : public LRAutomatonBuilder {
 public:
  explicit FastLRAutomatonBuilder(AutomatonOptions options = {});
  [[nodiscard]] LRAutomaton buildAutomaton(const Grammar& grammar) const override;
};

/// Adds lookaheads to the LR(0) states, and never builds the LR(1) automaton.
class FastLALRAutomatonBuilder final : public LALRAutomatonBuilder {
 public:
  explicit FastLALRAutomatonBuilder(AutomatonOptions options = {});
  [[nodiscard]] LRAutomaton buildAutomaton(const Grammar& grammar) const override;
};

class FastLR1AutomatonBuilder final : public LR1AutomatonBuilder {
 public:
  explicit FastLR1AutomatonBuilder(AutomatonOptions options = {});
  [[nodiscard]] LRAutomaton buildAutomaton(const Grammar& grammar) const override;
};

}  // namespace slr
