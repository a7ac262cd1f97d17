#pragma once

#include <algorithm>

#include "grammar/graph.hpp"
#include "grammar/indexed_grammar.hpp"

namespace slr::detail {

using SymbolFlags = IdVector<SymbolId, bool>;

inline bool allOf(std::span<const SymbolId> symbols, const SymbolFlags& flags) {
  return std::all_of(symbols.begin(), symbols.end(), [&](SymbolId id) { return flags[id]; });
}

/// For each symbol, the items that have it after their dot.
Lists<SymbolId, ItemId> occurrences(const IndexedGrammar& grammar);

/// The symbols that derive the empty word.
SymbolFlags findNullable(const IndexedGrammar& grammar);
/// The symbols that derive some word, terminals included.
SymbolFlags findProductive(const IndexedGrammar& grammar);

/// The symbols that rules lead to from `roots`; if `allowed` is given, only rules made of those.
SymbolFlags findReachable(const IndexedGrammar& grammar, std::vector<SymbolId> roots,
                          const SymbolFlags* allowed = nullptr);

/// The rules that take part in the derivation of some sentence.
std::vector<RuleId> findUsefulRules(const IndexedGrammar& grammar);

}  // namespace slr::detail
