#include <slr/builder/lr_automaton_builder.hpp>
#include <unordered_map>

#include "builder/fast/state_budget.hpp"

namespace slr {

LRAutomatonBuilder::LRAutomatonBuilder(Shared<ClosureComputer> closureComputer,
                                       AutomatonOptions options)
    : closureComputer_{std::move(closureComputer)}, options_{std::move(options)} {}

ItemSet LRAutomatonBuilder::initialState(const Grammar& grammar) const {
  return closureComputer().closureOfSet({Item{grammar.startRule(), 0}}, grammar);
}

ItemSet LRAutomatonBuilder::goTo(const ItemSet& items, const Symbol& symbol,
                                 const Grammar& grammar) const {
  ItemSet kernel;
  for (const Item& item : items) {
    if (item.nextSymbol() == symbol) kernel.insert(item.advanced());
  }
  return closureComputer().closureOfSet(kernel, grammar);
}

LRAutomaton LRAutomatonBuilder::buildAutomaton(const Grammar& grammar) const {
  std::vector<ItemSet> states;
  std::unordered_map<ItemSet, StateNumber> numbers;
  detail::StateBudget budget{options()};
  const auto numberOf = [&](const ItemSet& items) {
    const auto [entry, isNew] = numbers.try_emplace(items, states.size());
    if (isNew) {
      budget.addState();
      states.push_back(items);
    }
    return entry->second;
  };

  numberOf(initialState(grammar));
  std::vector<Transition> transitions;
  for (StateNumber from = 0; from < std::ssize(states); ++from) {
    for (const Symbol& symbol : states[from].nextSymbols()) {
      transitions.push_back({from, symbol, numberOf(goTo(states[from], symbol, grammar))});
    }
  }
  return LRAutomaton{grammar, states, transitions};
}

}  // namespace slr
