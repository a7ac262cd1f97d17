#include <slr/builder/fast_grammar_operation.hpp>

#include "builder/fast/grammar_sets.hpp"

namespace slr {

using namespace detail;

namespace {

SymbolSet unpack(SetId set, bool withEmpty, const SetPool& pool, const IndexedGrammar& grammar) {
  SymbolSet symbols;
  for (const SymbolId terminal : pool.elements(set)) symbols.insert(grammar.symbol(terminal));
  if (withEmpty) symbols.insert(EmptySymbol{});
  return symbols;
}

}  // namespace

SymbolSet FastGrammarOperation::first(const NonTerminalSymbol& symbol,
                                      const Grammar& grammar) const {
  const SymbolId id = grammar.indexed().idOf(symbol);
  SetPool pool;
  const FirstSets first{grammar.indexed(), pool};
  return unpack(first.of(id), first.isNullable(id), pool, grammar.indexed());
}

SymbolSet FastGrammarOperation::follow(const NonTerminalSymbol& symbol,
                                       const Grammar& grammar) const {
  const IndexedGrammar& indexed = grammar.indexed();
  SetPool pool;
  const auto follow = computeFollow(indexed, FirstSets{indexed, pool}, pool);
  return unpack(follow[indexed.idOf(symbol)], false, pool, indexed);
}

SymbolSets FastGrammarOperation::firstSets(const Grammar& grammar) const {
  const IndexedGrammar& indexed = grammar.indexed();
  SetPool pool;
  const FirstSets first{indexed, pool};
  SymbolSets sets;
  for (const SymbolId id : indexed.nonTerminals()) {
    sets.emplace(indexed.nonTerminal(id),
                 unpack(first.of(id), first.isNullable(id), pool, indexed));
  }
  return sets;
}

SymbolSets FastGrammarOperation::followSets(const Grammar& grammar) const {
  const IndexedGrammar& indexed = grammar.indexed();
  SetPool pool;
  const auto follow = computeFollow(indexed, FirstSets{indexed, pool}, pool);
  SymbolSets sets;
  for (const SymbolId id : indexed.nonTerminals()) {
    sets.emplace(indexed.nonTerminal(id), unpack(follow[id], false, pool, indexed));
  }
  return sets;
}

}  // namespace slr
