#pragma once

#include <array>
#include <optional>
#include <slr/builder/conflict.hpp>
#include <slr/builder/method.hpp>
#include <slr/parser/parse_tree.hpp>
#include <variant>
#include <vector>

namespace slr {

/// One sentence has two parses, which first differ in the conflict's cell.
struct Ambiguity {
  struct Parse {
    Action action;
    /// Rightmost, from the start symbol.
    std::vector<Rule> derivation;
    /// The smallest part of its tree that holds the difference. Leaves may be non-terminals.
    ParseTree tree;
  };

  std::array<Parse, 2> parses;
  std::vector<TerminalSymbol> sentence;
  /// How many leaves of the trees are on the stack when the parser meets the conflict.
  std::size_t dot;
};

/// A stronger method has no conflict in this cell.
struct WeakMethod {
  /// Why the weak method puts a reduction in the cell.
  struct Reduction {
    Rule rule;
    /// A stack after which the stronger method has it too; nothing if it is needless in this state.
    std::optional<std::vector<Symbol>> prefix;
    /// The rules that bring the terminal into FOLLOW of its left-hand side, from the nearest.
    /// Empty if it is not there.
    std::vector<Rule> followRules;
  };

  Method solvedBy;
  std::vector<Reduction> reductions;
};

/// No stronger method is known to help, and the search found no ambiguity within its bound.
struct Undecided {
  /// With `prefix` on the stack and `rest` to come, `action` leads to acceptance.
  struct Continuation {
    Action action;
    std::vector<Symbol> prefix;
    std::vector<Symbol> rest;
  };

  /// An action for which none was found is left out.
  std::vector<Continuation> continuations;
};

struct ConflictExplanation {
  Conflict conflict;
  std::variant<Ambiguity, WeakMethod, Undecided> cause;
};

struct ExplainOptions {
  AutomatonOptions automaton{};
  /// The bound of the search for each ambiguity. The whole search takes about 40 times that at
  /// most. Steps are counted, not timed, so the result is the same on every machine.
  std::size_t maxSteps = 2'000'000;
};

/// One explanation for each conflict of an LR method's table. Throws Error for Method::LL1.
std::vector<ConflictExplanation> explainConflicts(const Grammar& grammar, Method method,
                                                  const ExplainOptions& options = {});

}  // namespace slr
