#include "analysis/left_corners.hpp"

namespace slr::detail {
namespace {

using Groups = std::vector<std::vector<SymbolId>>;

Groups cyclesOf(const IndexedGrammar& grammar, const Graph<SymbolId>::Pairs& edges) {
  const Graph<SymbolId> graph{grammar.symbolCount(), edges};
  Groups groups;
  forEachComponent(graph, [&](std::span<const SymbolId> component) {
    const std::span<const SymbolId> next = graph[component[0]];
    if (component.size() == 1 && std::find(next.begin(), next.end(), component[0]) == next.end())
      return;
    groups.emplace_back(component.begin(), component.end());
    std::sort(groups.back().begin(), groups.back().end());
  });
  return groups;
}

}  // namespace

Groups leftRecursiveGroups(const IndexedGrammar& grammar) {
  const SymbolFlags nullable = findNullable(grammar);
  Graph<SymbolId>::Pairs edges;
  for (const RuleId rule : grammar.rules()) {
    for (const SymbolId symbol : grammar.rhs(rule)) {
      edges.emplace_back(grammar.lhs(rule), symbol);
      if (!nullable[symbol]) break;
    }
  }
  return cyclesOf(grammar, edges);
}

Groups cyclicGroups(const IndexedGrammar& grammar) {
  const SymbolFlags nullable = findNullable(grammar);
  Graph<SymbolId>::Pairs edges;
  for (const RuleId rule : grammar.rules()) {
    const std::span<const SymbolId> rhs = grammar.rhs(rule);
    const auto solid =
        std::count_if(rhs.begin(), rhs.end(), [&](SymbolId id) { return !nullable[id]; });
    for (const SymbolId symbol : rhs) {
      if (solid == (nullable[symbol] ? 0 : 1)) edges.emplace_back(grammar.lhs(rule), symbol);
    }
  }
  return cyclesOf(grammar, edges);
}

}  // namespace slr::detail
