#pragma once

#include "analysis/advice/precedence_advice.hpp"

namespace slr::detail {

/// A reduction chooses a rule before the parser has seen enough. With the rule's body in the place
/// of its non-terminal, there is no such choice to make. Each cure is tried before it is given.
struct InliningAdvice {
  /// yacc's mid-rule action is an empty rule, so it can also be cured by standing later.
  struct MovedAction {
    NonTerminalSymbol symbol;
    /// With the action in the first place that serves; without it if that is the end.
    Rule rule;
  };

  /// In the order of the grammar.
  std::vector<NonTerminalSymbol> symbols;
  /// One for each of the symbols that is a mid-rule action.
  std::vector<MovedAction> moves;
  /// The cells, among those that were given, that are then gone.
  std::set<CellName> cured;
  /// They are gone only once terminals that have no level are given one.
  bool needsLevels = false;
};

InliningAdvice adviseInlining(const Grammar& grammar, Method method,
                              const std::vector<Conflict>& conflicts,
                              const ExplainOptions& options);

}  // namespace slr::detail
