#pragma once

#include <functional>
#include <slr/builder/closure_computer.hpp>
#include <slr/builder/lr_automaton.hpp>
#include <slr/parser/shared.hpp>

namespace slr {

struct AutomatonOptions {
  /// Building stops with LimitExceeded beyond this many states, or when the states are so large
  /// that they would take more memory than this many ordinary ones.
  std::size_t maxStates = 500'000;
  /// Called now and then, with the number of states found so far.
  std::function<void(std::size_t)> onProgress{};
};

/// Builds the LR(0) automaton as the course does. Every method takes an augmented grammar.
class LRAutomatonBuilder {
 public:
  explicit LRAutomatonBuilder(Shared<ClosureComputer> closureComputer = ClosureComputer{},
                              AutomatonOptions options = {});
  virtual ~LRAutomatonBuilder() = default;

  /// The closure of S' → • S.
  [[nodiscard]] virtual ItemSet initialState(const Grammar& grammar) const;

  /// The closure of the items A → α X • β for which A → α • X β is in `items`, X being `symbol`.
  [[nodiscard]] virtual ItemSet goTo(const ItemSet& items, const Symbol& symbol,
                                     const Grammar& grammar) const;

  /// The item sets that goTo reaches from the initial state, numbered as they are found.
  [[nodiscard]] virtual LRAutomaton buildAutomaton(const Grammar& grammar) const;

 protected:
  [[nodiscard]] const ClosureComputer& closureComputer() const { return *closureComputer_; }
  [[nodiscard]] const AutomatonOptions& options() const { return options_; }

 private:
  Shared<ClosureComputer> closureComputer_;
  AutomatonOptions options_;
};

}  // namespace slr
