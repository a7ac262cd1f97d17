#pragma once

#include <slr/grammar/rule.hpp>
#include <slr/parser/token.hpp>

namespace slr {

/// Is told what a parser recognises, in the order of a bottom-up parse, whatever the method.
class ParseListener {
 public:
  virtual ~ParseListener() = default;

  /// A terminal was read.
  virtual void onToken(const TerminalSymbol& /*terminal*/, const Token& /*token*/) {}
  /// The whole right-hand side of a rule has been recognised.
  virtual void onRule(const Rule& /*rule*/) {}
  /// A top-down parser has chosen a rule, and is about to recognise its right-hand side.
  virtual void onPrediction(const Rule& /*rule*/) {}
};

}  // namespace slr
