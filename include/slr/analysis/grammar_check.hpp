#pragma once

#include <optional>
#include <slr/builder/conflict.hpp>
#include <slr/builder/method.hpp>
#include <vector>

namespace slr {

/// Each list is in the order of the grammar.
struct SymbolFaults {
  /// No rule leads to them from the start symbol.
  std::vector<NonTerminalSymbol> unreachable;
  /// They derive no word.
  std::vector<NonTerminalSymbol> unproductive;
  /// A ⇒+ A.
  std::vector<NonTerminalSymbol> cyclic;
  /// A ⇒+ A α.
  std::vector<NonTerminalSymbol> leftRecursive;
};

SymbolFaults findFaults(const Grammar& grammar);

/// The `count` shortest sentences, or as many as there are of at most `maxLength` terminals.
std::vector<std::vector<TerminalSymbol>> shortestSentences(const Grammar& grammar,
                                                           std::size_t count,
                                                           std::size_t maxLength = 40);

/// A cell of the LL(1) table that holds several rules.
struct LL1Conflict {
  NonTerminalSymbol nonTerminal;
  TerminalSymbol terminal;
  std::vector<Rule> rules;
};

/// Whether a grammar is of the class of a method. Precedence plays no part in that.
struct Verdict {
  Method method;
  /// Nothing if the LR(1) automaton was needed, and passed the limit.
  std::optional<bool> holds{};
  /// The method whose table decided it. The rest is said of that table.
  Method decidedBy = method;
  /// The cells that hold several actions, and how many of those precedence settles.
  std::size_t conflictingCells = 0;
  std::size_t settledCells = 0;
  /// One of those cells, as it is before precedence. Its `items` are left empty.
  std::optional<Conflict> conflict{};
  std::optional<LL1Conflict> ll1Conflict{};
  /// Every conflict comes from counting S' → S • as a reduction, which some books do not.
  bool onlyForAcceptance = false;
};

/// Builds the LR(1) automaton only if LALR(1) has reduce/reduce conflicts and no others.
Verdict judge(const Grammar& grammar, Method method, const AutomatonOptions& options = {});

}  // namespace slr
