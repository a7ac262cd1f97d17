#include "analysis/lookahead/item_automaton.hpp"

#include <slr/builder/grammar_augmenter.hpp>

namespace slr::detail {

ItemAutomaton::ItemAutomaton(const Grammar& grammar)
    : grammar_{GrammarAugmenter{}.augment(grammar)} {
  for (const Rule& rule : grammar_.rules()) {
    for (std::size_t dot = 0; dot <= rule.rhs().size(); ++dot) {
      numbers_.emplace(Item{rule, dot}, items_.size());
      items_.emplace_back(rule, dot);
    }
  }
}

std::optional<std::size_t> ItemAutomaton::next(std::size_t item) const {
  if (items_[item].isComplete()) return std::nullopt;
  return numbers_.at(items_[item].advanced());
}

std::vector<std::size_t> ItemAutomaton::emptyMoves(std::size_t item) const {
  std::vector<std::size_t> targets;
  if (const std::optional<NonTerminalSymbol> awaited = items_[item].nextNonTerminal()) {
    for (const Rule& rule : grammar_.rulesFor(*awaited)) targets.push_back(numbers_.at({rule, 0}));
  }
  return targets;
}

std::vector<StateNumber> pathOf(const LRAutomaton& automaton, const std::vector<Symbol>& prefix) {
  std::vector<StateNumber> path{0};
  for (const Symbol& symbol : prefix) {
    const std::optional<StateNumber> target = automaton.target(path.back(), symbol);
    if (!target) break;
    path.push_back(*target);
  }
  return path;
}

}  // namespace slr::detail
