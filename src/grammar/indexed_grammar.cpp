#include "grammar/indexed_grammar.hpp"

#include "wording/library.hpp"

namespace slr::detail {

IndexedGrammar::IndexedGrammar(const NonTerminalSymbol& start, const std::vector<Rule>& rules) {
  addSymbol(TerminalSymbol::endMarker());
  for (const Rule& rule : rules) {
    for (const Symbol& symbol : rule.rhs()) {
      if (symbol.isTerminal()) addSymbol(symbol);
    }
  }
  terminalCount_ = symbols_.size();
  for (const Rule& rule : rules) addSymbol(rule.lhs());

  const auto defined = [this](const Symbol& symbol) {
    const SymbolId id = find(symbol);
    if (id == none<SymbolId>) throw Error{say::symbolWithoutRule(symbol)};
    return id;
  };
  start_ = defined(start);
  for (const Rule& rule : rules) {
    const RuleId id = lhs_.add(find(rule.lhs()));
    rulesFor_[lhs_[id]].push_back(id);
    firstItem_.add(static_cast<ItemId>(next_.size()));
    for (const Symbol& symbol : rule.rhs()) {
      const ItemId item = next_.add(defined(symbol));
      if (next_[item] == endMarkerId) throw Error{say::endMarkerInRule(rule)};
      ruleOf_.add(id);
    }
    lastItem_.add(next_.add(none<SymbolId>));
    ruleOf_.add(id);
  }
}

void IndexedGrammar::addSymbol(const Symbol& symbol) {
  if (symbol.name().empty()) throw Error{say::badSymbolName()};
  if (ids_.try_emplace(symbol, static_cast<SymbolId>(symbols_.size())).second) {
    symbols_.add(symbol);
    rulesFor_.add({});
  }
}

SymbolId IndexedGrammar::find(const Symbol& symbol) const {
  const auto found = ids_.find(symbol);
  return found == ids_.end() ? none<SymbolId> : found->second;
}

SymbolId IndexedGrammar::idOf(const Symbol& symbol) const {
  const SymbolId id = find(symbol);
  if (id == none<SymbolId>) throw Error{say::noSuchSymbol(symbol)};
  return id;
}

}  // namespace slr::detail
