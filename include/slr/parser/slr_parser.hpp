#pragma once

#include <deque>
#include <functional>
#include <slr/parser/analysis_table.hpp>
#include <slr/parser/parser.hpp>
#include <slr/parser/word_parser.hpp>
#include <vector>

namespace slr {

/// An LR parser just before an action. It is only valid during the observer's call.
struct ParseStep {
  /// The states, from the bottom of the stack.
  const std::vector<StateNumber>& stack;
  /// The derivation so far: the rule last reduced comes first.
  const std::deque<Rule>& derivation;
  const InputBuffer& input;
  /// The command about to be executed.
  const ActionCommand& command;
};

using ParseObserver = std::function<void(const ParseStep&)>;

/// The lab's parser: it executes the table's commands against its stack and its input. It runs the
/// table of any LR method. If the table would make it reduce for ever, it throws Error.
class SLRParser : public Parser, public WordParser {
 public:
  /// A parser for words whose terminals are spelled as their names.
  explicit SLRParser(const Shared<AnalysisTable>& table);
  SLRParser(Shared<AnalysisTable> table, Lexer lexer);

  /// Has `observer` called before each action. An empty function ends the observation. Not to be
  /// called during a parse.
  void setObserver(ParseObserver observer) { observer_ = std::move(observer); }

  void accept() override;
  [[nodiscard]] StateNumber getGoToStateNumber(const NonTerminalSymbol& symbol) const override;
  void push(StateNumber stateNumber) override;
  void pop() override;
  void shiftInputHead() override;
  void outputDerivationRule(const Rule& derivationRule) override;
  [[nodiscard]] int getInputIndex() const override;

 protected:
  std::size_t run(InputBuffer& input, ParseListener* listener) override;

  [[nodiscard]] const AnalysisTable& table() const { return *table_; }
  [[nodiscard]] bool isObserved() const { return observer_ != nullptr; }

 private:
  /// All that changes while one word is parsed.
  struct Run {
    InputBuffer& input;
    ParseListener* listener;
    std::vector<StateNumber> stack{0};
    std::deque<Rule> derivation{};  // Kept for the observer alone.
    std::size_t ruleCount = 0;
    bool accepted = false;
  };

  [[nodiscard]] Run& current() const;

  Shared<AnalysisTable> table_;
  ParseObserver observer_;
  Run* run_ = nullptr;
};

}  // namespace slr
