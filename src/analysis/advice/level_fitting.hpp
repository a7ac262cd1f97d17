#pragma once

#include "analysis/advice/operator_ranks.hpp"

namespace slr::detail {

/// The terminals that precedence compares in a cell: that of the rule, then the one that is next.
using Meeting = std::pair<TerminalSymbol, TerminalSymbol>;

enum class Winner { Shift, Reduction };

/// Which action should win at each meeting, unless two operators meet: their ranks then say.
using Wishes = std::map<Meeting, Winner>;

struct FittedLevels {
  /// The grammar's own levels in their order, with the new ones among them.
  std::vector<PrecedenceLevel> levels;
  /// The new operators of which no custom is known.
  std::vector<TerminalSymbol> unknown;
};

/// Gives a level to every terminal of the wishes. Wishes that contradict one another, or the
/// grammar's own order, are not all met.
FittedLevels fitLevels(const Grammar& grammar, const Wishes& wishes);

}  // namespace slr::detail
