#include "builder/fast/grammar_sets.hpp"

#include "builder/fast/set_equations.hpp"

namespace slr::detail {

FirstSets::FirstSets(const IndexedGrammar& grammar, SetPool& pool)
    : nullable_{findNullable(grammar)}, ofRest_(grammar.itemCount()) {
  SetEquations<SymbolId> equations{grammar.symbolCount()};
  for (const SymbolId terminal : grammar.terminals()) {
    equations.add(terminal, pool.singleton(terminal));
  }
  for (const RuleId rule : grammar.rules()) {
    for (const SymbolId symbol : grammar.rhs(rule)) {
      equations.include(grammar.lhs(rule), symbol);
      if (!nullable_[symbol]) break;
    }
  }
  ofSymbol_ = equations.solve(pool);

  for (std::size_t place = grammar.itemCount(); place-- > 0;) {
    const auto item = static_cast<ItemId>(place);
    const SymbolId symbol = grammar.next(item);
    if (symbol == none<SymbolId>) continue;
    const Rest after = nullable_[symbol] ? ofRest_[advanced(item)] : Rest{SetId::Empty, false};
    ofRest_[item] = {pool.unite(of(symbol), after.first), after.nullable};
  }
}

IdVector<SymbolId, SetId> computeFollow(const IndexedGrammar& grammar, const FirstSets& first,
                                        SetPool& pool) {
  SetEquations<SymbolId> equations{grammar.symbolCount()};
  equations.add(grammar.start(), pool.singleton(endMarkerId));
  for (const ItemId item : IdRange<ItemId>{0, grammar.itemCount()}) {
    const SymbolId symbol = grammar.next(item);
    if (!grammar.isNonTerminal(symbol)) continue;
    equations.add(symbol, first.ofRest(advanced(item)));
    if (first.restIsNullable(advanced(item))) {
      equations.include(symbol, grammar.lhs(grammar.ruleOf(item)));
    }
  }
  return equations.solve(pool);
}

}  // namespace slr::detail
