#include <slr/builder/fast_automaton_builders.hpp>

#include "builder/fast/searches.hpp"

namespace slr {

using namespace detail;

namespace {

std::shared_ptr<PackedAutomaton> emptyAutomaton(const Grammar& grammar,
                                                const AutomatonOptions& options) {
  return std::make_shared<PackedAutomaton>(grammar, options.maxStates);
}

}  // namespace

FastLRAutomatonBuilder::FastLRAutomatonBuilder(AutomatonOptions options)
    : LRAutomatonBuilder{ClosureComputer{}, std::move(options)} {}

LRAutomaton FastLRAutomatonBuilder::buildAutomaton(const Grammar& grammar) const {
  const auto automaton = emptyAutomaton(grammar, options());
  StateBudget budget{options()};
  findLR0States(*automaton, nullptr, budget);
  return LRAutomaton{automaton};
}

FastLALRAutomatonBuilder::FastLALRAutomatonBuilder(AutomatonOptions options)
    : LALRAutomatonBuilder{LR1ClosureComputer{}, std::move(options)} {}

LRAutomaton FastLALRAutomatonBuilder::buildAutomaton(const Grammar& grammar) const {
  const auto automaton = emptyAutomaton(grammar, options());
  const FirstSets first{grammar.indexed(), automaton->sets};
  StateBudget budget{options()};
  findLR0States(*automaton, &first, budget);
  addLALRLookaheads(*automaton, first, budget);
  return LRAutomaton{automaton};
}

FastLR1AutomatonBuilder::FastLR1AutomatonBuilder(AutomatonOptions options)
    : LR1AutomatonBuilder{LR1ClosureComputer{}, std::move(options)} {}

LRAutomaton FastLR1AutomatonBuilder::buildAutomaton(const Grammar& grammar) const {
  const auto automaton = emptyAutomaton(grammar, options());
  const FirstSets first{grammar.indexed(), automaton->sets};
  StateBudget budget{options()};
  findLR1States(*automaton, first, budget);
  return LRAutomaton{automaton};
}

}  // namespace slr
