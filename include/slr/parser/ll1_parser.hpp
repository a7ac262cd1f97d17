#pragma once

#include <functional>
#include <optional>
#include <slr/parser/ll1_table.hpp>
#include <slr/parser/word_parser.hpp>

namespace slr {

/// A predictive parser just before an action. It is only valid during the observer's call.
struct LL1Step {
  enum class Kind { Expand, Match, Accept, Error };

  /// The symbols still to be recognised; the last is the top.
  const std::vector<Symbol>& stack;
  const InputBuffer& input;
  Kind kind;
  /// The rule of an expansion.
  std::optional<Rule> rule;
};

using LL1Observer = std::function<void(const LL1Step&)>;

/// The predictive parser: it replaces the non-terminal on top of its stack as the table says, and
/// matches a terminal on top with the input.
class LL1Parser : public WordParser {
 public:
  /// Both throw Error if the table has a conflict.
  explicit LL1Parser(const Shared<LL1Table>& table);
  LL1Parser(Shared<LL1Table> table, Lexer lexer);

  /// Has `observer` called before each action. An empty function ends the observation. Not to be
  /// called during a parse.
  void setObserver(LL1Observer observer) { observer_ = std::move(observer); }

 protected:
  std::size_t run(InputBuffer& input, ParseListener* listener) override;

 private:
  Shared<LL1Table> table_;
  LL1Observer observer_;
};

}  // namespace slr
