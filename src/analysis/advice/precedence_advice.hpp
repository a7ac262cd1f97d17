#pragma once

#include <set>
#include <slr/analysis/conflict_explanation.hpp>

namespace slr::detail {

/// Precedence lines that settle ambiguities. They are tried on the table before they are given.
struct PrecedenceAdvice {
  /// To add after the grammar's own. Usual operators get their usual ranks.
  std::vector<PrecedenceLevel> levels;
  /// The cells that they settle.
  std::set<std::pair<StateNumber, TerminalSymbol>> settled;
};

PrecedenceAdvice advisePrecedence(const Grammar& grammar, Method method,
                                  const std::vector<ConflictExplanation>& explanations,
                                  const AutomatonOptions& options);

}  // namespace slr::detail
