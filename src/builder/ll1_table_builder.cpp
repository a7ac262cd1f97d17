#include <slr/builder/ll1_table_builder.hpp>

#include "wording/library.hpp"

namespace slr {

LL1TableBuilder::LL1TableBuilder(Shared<GrammarOperation> operation)
    : operation_{std::move(operation)} {}

LL1Table LL1TableBuilder::computeTable(const Grammar& grammar) const {
  const SymbolSets first = operation().firstSets(grammar);
  const SymbolSets follow = operation().followSets(grammar);
  LL1Table table{grammar};
  for (const Rule& rule : grammar.rules()) {
    SymbolSet next = firstOfSequence(rule.rhs(), first);
    if (next.erase(EmptySymbol{}) > 0) {
      next.insert(follow.at(rule.lhs()).begin(), follow.at(rule.lhs()).end());
    }
    for (const Symbol& symbol : next) {
      if (!symbol.isTerminal()) throw Error{say::notATerminal(symbol)};
      table.add(rule, *symbol.asTerminal());
    }
  }
  return table;
}

}  // namespace slr
