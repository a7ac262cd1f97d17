#pragma once

#include <map>
#include <slr/grammar/grammar.hpp>
#include <vector>

namespace slr {

/// One set for each non-terminal of a grammar.
using SymbolSets = std::map<NonTerminalSymbol, SymbolSet>;

/// FIRST and FOLLOW, as the course computes them: its rules are applied until nothing changes.
/// A symbol that is not of the grammar throws Error.
class GrammarOperation {
 public:
  virtual ~GrammarOperation() = default;

  /// The terminals that can start a word derived from `symbol`, and ε if it derives the empty word.
  [[nodiscard]] virtual SymbolSet first(const NonTerminalSymbol& symbol,
                                        const Grammar& grammar) const;
  /// The terminals that can stand just after `symbol`, `$` included.
  [[nodiscard]] virtual SymbolSet follow(const NonTerminalSymbol& symbol,
                                         const Grammar& grammar) const;

  /// `first` of every non-terminal.
  [[nodiscard]] virtual SymbolSets firstSets(const Grammar& grammar) const;
  /// `follow` of every non-terminal.
  [[nodiscard]] virtual SymbolSets followSets(const Grammar& grammar) const;
};

/// FIRST(Y1 … Yk), from the FIRST sets of the non-terminals. It holds ε if every Yi's does.
SymbolSet firstOfSequence(const std::vector<Symbol>& sequence, const SymbolSets& firstSets);

}  // namespace slr
