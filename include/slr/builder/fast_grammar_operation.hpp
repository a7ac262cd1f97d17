#pragma once

#include <slr/builder/grammar_operation.hpp>

namespace slr {

/// The same sets as GrammarOperation, each computed once, on bit sets. It is final because its
/// methods do not call one another: to change one, derive from GrammarOperation.
class FastGrammarOperation final : public GrammarOperation {
 public:
  [[nodiscard]] SymbolSet first(const NonTerminalSymbol& symbol,
                                const Grammar& grammar) const override;
  [[nodiscard]] SymbolSet follow(const NonTerminalSymbol& symbol,
                                 const Grammar& grammar) const override;
  [[nodiscard]] SymbolSets firstSets(const Grammar& grammar) const override;
  [[nodiscard]] SymbolSets followSets(const Grammar& grammar) const override;
};

}  // namespace slr
