#include <slr/analysis/grammar_check.hpp>

#include "analysis/left_corners.hpp"

namespace slr {

using namespace detail;

SymbolFaults findFaults(const Grammar& grammar) {
  const IndexedGrammar& indexed = grammar.indexed();
  const auto symbolsWhere = [&](const SymbolFlags& flags, bool value) {
    std::vector<NonTerminalSymbol> symbols;
    for (const SymbolId id : indexed.nonTerminals()) {
      if (flags[id] == value) symbols.push_back(indexed.nonTerminal(id));
    }
    return symbols;
  };
  const auto membersOf = [&](const std::vector<std::vector<SymbolId>>& groups) {
    SymbolFlags isMember(indexed.symbolCount(), false);
    for (const std::vector<SymbolId>& group : groups) {
      for (const SymbolId id : group) isMember[id] = true;
    }
    return symbolsWhere(isMember, true);
  };
  return {.unreachable = symbolsWhere(findReachable(indexed, {indexed.start()}), false),
          .unproductive = symbolsWhere(findProductive(indexed), false),
          .cyclic = membersOf(cyclicGroups(indexed)),
          .leftRecursive = membersOf(leftRecursiveGroups(indexed))};
}

}  // namespace slr
