#pragma once

#include "grammar/derivable.hpp"

namespace slr::detail {

/// For each symbol, a derivation of one of its shortest words, by Knuth's extension of Dijkstra's
/// algorithm to grammars.
class ShortestDerivations {
 public:
  /// A terminal costs far more than a rule, so the word is shortest first, and its tree second.
  /// yacc's `error` costs far more again.
  using Cost = std::uint64_t;
  static constexpr Cost infinite = UINT64_MAX;

  explicit ShortestDerivations(const IndexedGrammar& grammar);

  /// `infinite` for a symbol that derives no word; a very large cost stops short of that.
  [[nodiscard]] Cost costOf(SymbolId symbol) const { return costs_[symbol]; }
  /// The cost of the symbols after the dot.
  [[nodiscard]] Cost costOfRest(ItemId item) const { return restCosts_[item]; }
  [[nodiscard]] bool isProductive(SymbolId symbol) const { return costs_[symbol] != infinite; }
  /// The first rule of the derivation, for a productive non-terminal.
  [[nodiscard]] RuleId ruleOf(SymbolId symbol) const { return rules_[symbol]; }

  static Cost sum(Cost one, Cost other) {
    constexpr Cost largest = infinite / 4;
    return one == infinite || other == infinite ? infinite : std::min(one + other, largest);
  }

 private:
  IdVector<SymbolId, Cost> costs_;
  IdVector<SymbolId, RuleId> rules_;
  IdVector<ItemId, Cost> restCosts_;
};

}  // namespace slr::detail
