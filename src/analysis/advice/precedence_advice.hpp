#pragma once

#include <slr/analysis/conflict_explanation.hpp>

#include "analysis/advice/level_fitting.hpp"
#include "analysis/advice/lost_sentences.hpp"

namespace slr::detail {

using CellName = std::pair<StateNumber, TerminalSymbol>;

/// Precedence lines that settle ambiguities, and what came of trying them.
struct PrecedenceAdvice {
  /// The trees of an ambiguous form, one of which is left.
  struct Grouping {
    Ambiguity::Parse kept;
    ParseTree dropped;
    TerminalSymbol terminal;
  };

  /// All the levels that the grammar should have. They are its own if nothing is advised.
  FittedLevels fitted;
  /// The table with those levels.
  AnnotatedTable table;
  std::set<CellName> settled{};
  /// The new levels that come after all of the grammar's own.
  std::vector<PrecedenceLevel> appendable{};
  /// A few that show the order of the levels.
  std::vector<Grouping> groupings{};
  Trial trial{};
  /// The rules that the parser no longer reduces.
  std::vector<Rule> lostRules{};
};

/// `table` is that of the grammar by the method, and has the conflicts that are explained.
PrecedenceAdvice advisePrecedence(const Grammar& grammar, Method method,
                                  const AnnotatedTable& table,
                                  const std::vector<ConflictExplanation>& explanations,
                                  const ExplainOptions& options);

/// As `if E then S else S` is of `if E then S`.
bool isLongerFormOf(const Rule& longer, const Rule& shorter);

/// Nothing unless the cell has a shift and one reduction, whose rule has a terminal.
std::optional<Meeting> meetingOf(const Conflict& conflict);

}  // namespace slr::detail
