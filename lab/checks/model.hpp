#pragma once

#include <map>
#include <set>
#include <slr/builder/item_set.hpp>
#include <slr/grammar/grammar.hpp>
#include <slr/parser/action.hpp>

namespace slr::lab {

using Items = std::set<Item>;

inline Items asSet(const ItemSet& items) { return {items.begin(), items.end()}; }
ItemSet asItemSet(const Items& items);

/// The right answers for a small grammar, from the definitions and by other means than the
/// library's, which the same suites check.
class Model {
 public:
  struct Automaton {
    std::vector<Items> states;
    std::vector<std::map<Symbol, std::size_t>> targets;
    /// For each state, a shortest way to it.
    std::vector<std::vector<Symbol>> prefixes;
  };

  explicit Model(Grammar grammar);
  /// The model of the grammar with a new start symbol.
  static Model augmenting(const Grammar& grammar);

  [[nodiscard]] const Grammar& grammar() const { return grammar_; }
  /// Terminals, then non-terminals.
  [[nodiscard]] std::vector<Symbol> symbols() const;

  [[nodiscard]] SymbolSet first(const std::vector<Symbol>& sequence) const;
  [[nodiscard]] const SymbolSet& follow(const NonTerminalSymbol& symbol) const;
  /// Of LR(0) or of LR(1) items.
  [[nodiscard]] Items closure(Items items) const;
  [[nodiscard]] Items goTo(const Items& items, const Symbol& symbol) const;
  [[nodiscard]] Automaton automaton(bool withLookaheads) const;
  /// What an SLR(1) cell holds. A shift goes to the automaton's own number.
  [[nodiscard]] std::set<Action> actions(const Automaton& automaton, std::size_t state,
                                         const TerminalSymbol& terminal) const;

 private:
  Grammar grammar_;
  SymbolSet nullable_;
  mutable std::map<NonTerminalSymbol, SymbolSet> follow_;
};

}  // namespace slr::lab
