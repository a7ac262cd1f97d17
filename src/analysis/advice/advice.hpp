#pragma once

#include "analysis/advice/inlining_advice.hpp"

namespace slr::detail {

/// All that is advised for the conflicts of an LR table.
struct Advice {
  PrecedenceAdvice precedence;
  /// For the cells that precedence leaves.
  InliningAdvice inlining{};
  /// What comes of settling those as yacc does.
  Trial defaults{};
  /// The undecided cells that 2 or 3 terminals of lookahead settle.
  std::map<CellName, std::size_t> neededLookahead{};
};

/// `table` is that of the grammar by the method, and has the conflicts that are explained.
Advice advise(const Grammar& grammar, Method method, const AnnotatedTable& table,
              const std::vector<ConflictExplanation>& explanations, const ExplainOptions& options);

}  // namespace slr::detail
