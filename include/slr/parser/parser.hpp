#pragma once

#include <slr/grammar/rule.hpp>

namespace slr {

/// The number of a state of the automaton, and of a row of the table. The initial state is 0.
using StateNumber = int;

/// What an ActionCommand can ask of the parser that runs it.
class Parser {
 public:
  virtual ~Parser() = default;

  /// Ends the parse: the word is in the language.
  virtual void accept() = 0;
  /// The goto cell for the state on top of the stack and `symbol`.
  [[nodiscard]] virtual StateNumber getGoToStateNumber(const NonTerminalSymbol& symbol) const = 0;
  virtual void push(StateNumber stateNumber) = 0;
  virtual void pop() = 0;
  /// Moves on to the next terminal of the input.
  virtual void shiftInputHead() = 0;
  /// Puts a rule in front of the derivation found so far.
  virtual void outputDerivationRule(const Rule& derivationRule) = 0;
  /// How many terminals have been read.
  [[nodiscard]] virtual int getInputIndex() const = 0;
};

}  // namespace slr
