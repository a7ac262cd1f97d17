#pragma once

#include <slr/builder/method.hpp>

namespace slr::detail {

/// Whether the LALR(1) parser ever acts otherwise than the LR(1) parser, where that has an action.
/// Both heed precedence, and settle other conflicts as yacc does. Merging two states can bring a
/// reduction into a cell, where it then wins.
struct MergeEffect {
  struct Difference {
    /// The stack, and the LALR(1) state to which it leads.
    std::vector<Symbol> prefix;
    StateNumber state;
    TerminalSymbol terminal;
    Action merged;
    Action canonical;
  };

  /// False if the LR(1) automaton was needed, and passed the limit.
  bool isKnown = true;
  std::optional<Difference> difference{};
};

MergeEffect findMergeEffect(const Grammar& grammar, const AutomatonOptions& options);

}  // namespace slr::detail
