#include "builder/fast/grammar_sets.hpp"

#include "builder/fast/set_equations.hpp"

namespace slr::detail {
namespace {

/// The symbols that derive a word made of terminals, or of nothing at all. Each rule counts the
/// symbols that it still waits for, so the whole takes one pass.
SymbolFlags findDeriving(const IndexedGrammar& grammar, bool terminalsAllowed) {
  SymbolFlags derives(grammar.symbolCount(), false);
  std::vector<SymbolId> todo;
  const auto found = [&](SymbolId symbol) {
    if (!derives[symbol]) todo.push_back(symbol);
    derives[symbol] = true;
  };
  for (const SymbolId terminal : grammar.terminals()) {
    if (terminalsAllowed) found(terminal);
  }
  IdVector<RuleId, std::size_t> awaited;
  for (const RuleId rule : grammar.rules()) {
    awaited.add(grammar.rhs(rule).size());
    if (awaited[rule] == 0) found(grammar.lhs(rule));
  }
  const auto uses = occurrences(grammar);
  while (!todo.empty()) {
    const SymbolId symbol = todo.back();
    todo.pop_back();
    for (const ItemId item : uses[symbol]) {
      const RuleId rule = grammar.ruleOf(item);
      if (--awaited[rule] == 0) found(grammar.lhs(rule));
    }
  }
  return derives;
}

}  // namespace

Lists<SymbolId, ItemId> occurrences(const IndexedGrammar& grammar) {
  Lists<SymbolId, ItemId>::Pairs pairs;
  for (const ItemId item : IdRange<ItemId>{0, grammar.itemCount()}) {
    if (grammar.next(item) != none<SymbolId>) pairs.emplace_back(grammar.next(item), item);
  }
  return {grammar.symbolCount(), pairs};
}

SymbolFlags findNullable(const IndexedGrammar& grammar) { return findDeriving(grammar, false); }
SymbolFlags findProductive(const IndexedGrammar& grammar) { return findDeriving(grammar, true); }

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
