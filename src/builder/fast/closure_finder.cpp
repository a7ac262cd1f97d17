#include "builder/fast/closure_finder.hpp"

namespace slr::detail {

ClosureFinder::ClosureFinder(PackedAutomaton& automaton, const FirstSets* first,
                             StateBudget& budget)
    : automaton_{automaton},
      grammar_{automaton.grammar.indexed()},
      first_{first},
      budget_{budget},
      isHead_(grammar_.symbolCount(), false) {
  seeds_.intern({});  // ClosureId::Empty
}

ClosureId ClosureFinder::closureOf(std::span<const ItemId> kernel) {
  for (const ItemId item : kernel) bringIn(item);
  const auto [id, isNew] = seeds_.intern(heads_);
  if (isNew) {
    Closure closure;
    for (std::size_t place = 0; place < heads_.size(); ++place) {
      const std::vector<RuleId>& rules = grammar_.rulesFor(heads_[place]);
      budget_.addEntries(rules.size());
      for (const RuleId rule : rules) {
        bringIn(grammar_.item(rule, 0));
        if (grammar_.rhs(rule).empty()) closure.emptyRules.emplace_back(rule, place);
      }
    }
    closure.heads = heads_;
    automaton_.closures.add(std::move(closure));
  }
  for (const SymbolId head : heads_) isHead_[head] = false;
  heads_.clear();
  return id;
}

void ClosureFinder::bringIn(ItemId item) {
  const SymbolId symbol = grammar_.next(item);
  if (!grammar_.isNonTerminal(symbol) || isHead_[symbol]) return;
  if (first_ != nullptr && !first_->givesLookahead(item)) return;
  isHead_[symbol] = true;
  heads_.push_back(symbol);
}

}  // namespace slr::detail
