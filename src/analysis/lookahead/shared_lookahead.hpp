#pragma once

#include "analysis/explain/automaton_map.hpp"
#include "analysis/lookahead/lookahead_sets.hpp"
#include "builder/fast/grammar_sets.hpp"

namespace slr::detail {

/// Says whether the canonical LR(k) automaton would have a table's conflict, without building it.
class SharedLookahead {
 public:
  explicit SharedLookahead(const AnnotatedTable& table);

  /// The least k, up to `most`, for which no stack and no k terminals suit two actions of the cell.
  /// Throws LimitExceeded.
  std::optional<std::size_t> leastThatSettles(const Contest& contest, std::size_t most,
                                              StepBudget& budget);

 private:
  class WordSearch;

  /// The terminals that follow one anywhere.
  std::vector<SymbolId> followersOf(SymbolId terminal);

  AutomatonMap map_;
  const IndexedGrammar& grammar_;
  Lists<SymbolId, ItemId> occurrences_;
  SetPool pool_;
  FirstSets first_;
  IdVector<SymbolId, SetId> follow_;
};

}  // namespace slr::detail
