#include <slr/builder/analysis_table_builders.hpp>

namespace slr {

AnalysisTable AnalysisTableBuilder::computeAnalysisTable(const Grammar& grammar) const {
  const AnnotatedTable annotated = computeAnnotatedTable(grammar);
  if (annotated.hasConflicts()) throw ConflictException{annotated.conflicts()};
  return annotated.table();
}

AnnotatedTable SLRAnalysisTableBuilder::computeAnnotatedTable(const Grammar& grammar) const {
  const Grammar augmented = steps_.augmenter->augment(grammar);
  const LRAutomaton automaton = steps_.automatonBuilder->buildAutomaton(augmented);
  const SymbolSets follow = steps_.operation->followSets(augmented);
  return AnnotatedTable{automaton, follow};
}

}  // namespace slr
