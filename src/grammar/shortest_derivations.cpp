#include "grammar/shortest_derivations.hpp"

#include <queue>
#include <tuple>

namespace slr::detail {

ShortestDerivations::ShortestDerivations(const IndexedGrammar& grammar)
    : costs_(grammar.symbolCount(), infinite),
      rules_(grammar.symbolCount(), none<RuleId>),
      restCosts_(grammar.itemCount(), 0) {
  constexpr Cost terminalCost = Cost{1} << 20U;
  constexpr Cost errorCost = terminalCost << 20U;
  using Offer = std::tuple<Cost, RuleId, SymbolId>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  for (const SymbolId terminal : grammar.terminals())
    offers.emplace(grammar.symbol(terminal).isErrorToken() ? errorCost : terminalCost, none<RuleId>,
                   terminal);
  IdVector<RuleId, std::size_t> awaited;
  IdVector<RuleId, Cost> ruleCosts(grammar.ruleCount(), 1);
  for (const RuleId rule : grammar.rules()) {
    awaited.add(grammar.rhs(rule).size());
    if (awaited[rule] == 0) offers.emplace(1, rule, grammar.lhs(rule));
  }

  const auto uses = occurrences(grammar);
  while (!offers.empty()) {
    const auto [cost, firstRule, symbol] = offers.top();
    offers.pop();
    if (isProductive(symbol)) continue;
    costs_[symbol] = cost;
    rules_[symbol] = firstRule;
    for (const ItemId item : uses[symbol]) {
      const RuleId rule = grammar.ruleOf(item);
      ruleCosts[rule] = sum(ruleCosts[rule], cost);
      if (--awaited[rule] == 0) offers.emplace(ruleCosts[rule], rule, grammar.lhs(rule));
    }
  }

  for (std::size_t place = grammar.itemCount(); place-- > 0;) {
    const auto item = static_cast<ItemId>(place);
    if (grammar.next(item) == none<SymbolId>) continue;
    restCosts_[item] = sum(costs_[grammar.next(item)], restCosts_[advanced(item)]);
  }
}

}  // namespace slr::detail
