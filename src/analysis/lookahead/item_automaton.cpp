#include "analysis/lookahead/item_automaton.hpp"

#include <slr/builder/grammar_augmenter.hpp>

#include "grammar/indexed_grammar.hpp"

namespace slr::detail {

ItemAutomaton::ItemAutomaton(const Grammar& grammar)
    : grammar_{GrammarAugmenter{}.augment(grammar)} {
  for (const Rule& rule : grammar_.rules()) {
    for (std::size_t dot = 0; dot <= rule.rhs().size(); ++dot) items_.emplace_back(rule, dot);
  }
}

std::optional<std::size_t> ItemAutomaton::next(std::size_t item) const {
  if (items_[item].isComplete()) return std::nullopt;
  return item + 1;
}

std::vector<std::size_t> ItemAutomaton::emptyMoves(std::size_t item) const {
  std::vector<std::size_t> targets;
  if (const std::optional<NonTerminalSymbol> awaited = items_[item].nextNonTerminal()) {
    const IndexedGrammar& indexed = grammar_.indexed();
    for (const RuleId rule : indexed.rulesFor(indexed.idOf(*awaited)))
      targets.push_back(number(indexed.item(rule, 0)));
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
