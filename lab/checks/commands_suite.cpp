#include <fmt/ranges.h>

#include <slr/parser/parsing_exception.hpp>

#include "checks/implementation.hpp"
#include "checks/trial.hpp"

namespace slr::lab {
namespace {

/// A parser in the middle of a word. Its goto cells are ten times the state, plus one.
class Dummy final : public Parser {
 public:
  struct State {
    std::vector<StateNumber> stack{0, 2, 7, 4, 9};
    int index = 3;
    std::vector<Rule> output{};
    bool accepted = false;

    [[nodiscard]] std::string describe() const {
      return text(say::parserState(fmt::format("{}", stack), index, writtenList(output),
                                   accepted ? text(say::andAccepted) : ""));
    }
  };

  explicit Dummy(Trial& trial) : trial_{trial} {}

  [[nodiscard]] const State& state() const { return state_; }

  void accept() override { state_.accepted = true; }
  [[nodiscard]] StateNumber getGoToStateNumber(const NonTerminalSymbol& symbol) const override {
    if (symbol.name() != "A") trial_.fail(text(say::wrongGoToSymbol(symbol)));
    return 10 * state_.stack.back() + 1;
  }
  void push(StateNumber stateNumber) override { state_.stack.push_back(stateNumber); }
  void pop() override {
    if (state_.stack.size() == 1) trial_.fail(text(say::stackUnderflow()), &say::hintPopCount);
    state_.stack.pop_back();
  }
  void shiftInputHead() override { ++state_.index; }
  void outputDerivationRule(const Rule& derivationRule) override {
    state_.output.push_back(derivationRule);
  }
  [[nodiscard]] int getInputIndex() const override { return state_.index; }

 private:
  Trial& trial_;
  State state_;
};

Dummy::State stateAfter(Trial& trial, const std::string& name, const ActionCommand& command) {
  Dummy parser{trial};
  trial.calling(text(say::executedOn(name, parser.state().describe())));
  command.execute(parser);
  return parser.state();
}

SLR_TASK(shift);

TEST_P(shiftTask, PushesItsStateAndMovesTheHead) {
  EXPECT_TRUE(passes([](Trial& trial) {
    for (const StateNumber state : {5, 12}) {
      const Dummy::State got = stateAfter(trial, fmt::format("ShiftActionCommand{{{}}}", state),
                                          *GetParam().shift(state));
      Dummy::State expected;
      expected.stack.push_back(state);
      ++expected.index;
      trial.expect(got.describe(), expected.describe(),
                   got.index == expected.index ? nullptr : &say::hintMoveHead);
    }
  }));
}

SLR_TASK(reduce);

TEST_P(reduceTask, PopsTheRightHandSideAndPushesTheGoTo) {
  EXPECT_TRUE(passes([](Trial& trial) {
    const Grammar grammar = grammarOf("A -> a | B plus B | ε; B -> b");
    for (const Rule& rule : grammar.rulesFor(grammar.startSymbol())) {
      const Dummy::State got =
          stateAfter(trial, "ReduceActionCommand{" + written(rule) + "}", *GetParam().reduce(rule));
      Dummy::State expected{.output = {rule}};
      expected.stack.resize(expected.stack.size() - rule.rhs().size());
      expected.stack.push_back(10 * expected.stack.back() + 1);
      const Hint hint = got.index != expected.index                 ? &say::hintKeepHead
                        : got.output != expected.output             ? &say::hintOutputRule
                        : got.stack.size() == expected.stack.size() ? &say::hintGoToAfterPops
                        : rule.rhs().empty()                        ? &say::hintEmptyPopsNothing
                                                                    : &say::hintPopCount;
      trial.expect(got.describe(), expected.describe(), hint);
    }
  }));
}

SLR_TASK(accept);

TEST_P(acceptTask, AcceptsAndDoesNothingElse) {
  EXPECT_TRUE(passes([](Trial& trial) {
    trial.expect(stateAfter(trial, "AcceptActionCommand{}", *GetParam().accept).describe(),
                 Dummy::State{.accepted = true}.describe());
  }));
}

SLR_TASK(error);

TEST_P(errorTask, ThrowsWithThePlaceOfTheHead) {
  EXPECT_TRUE(passes([](Trial& trial) {
    const auto thrown = [](int index) {
      return fmt::format("throw ParsingException{{{}}}", index);
    };
    std::string got;
    try {
      got = stateAfter(trial, "ErrorActionCommand{}", *GetParam().error).describe();
    } catch (const ParsingException& exception) {
      got = thrown(exception.getInputIndex());
    }
    trial.expect(got, thrown(Dummy::State{}.index),
                 got.starts_with("throw") ? &say::hintThrowWithIndex : &say::hintThrow);
  }));
}

}  // namespace
}  // namespace slr::lab
