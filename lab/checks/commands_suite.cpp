#include <fmt/ranges.h>

#include <numeric>
#include <slr/parser/parsing_exception.hpp>

#include "checks/campaign.hpp"
#include "checks/implementation.hpp"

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
    /// The one non-terminal that has a goto.
    std::string head = "A";

    [[nodiscard]] std::string writtenStack() const {
      constexpr std::ptrdiff_t most = 8;
      if (std::ssize(stack) <= most) return fmt::format("{}", stack);
      return fmt::format("[…{}…, {}]", stack.size() - 2,
                         fmt::join(stack.end() - 2, stack.end(), ", "));
    }
    [[nodiscard]] std::string describe() const {
      return text(say::parserState(writtenStack(), index, writtenList(output),
                                   accepted ? text(say::andAccepted) : ""));
    }
  };

  Dummy(Trial& trial, State state) : trial_{trial}, state_{std::move(state)} {}

  [[nodiscard]] const State& state() const { return state_; }

  void accept() override { state_.accepted = true; }
  [[nodiscard]] StateNumber getGoToStateNumber(const NonTerminalSymbol& symbol) const override {
    if (symbol.name() != state_.head) trial_.fail(text(say::wrongGoToSymbol(symbol)));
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

Dummy::State stateAfter(Trial& trial, const std::string& name, const ActionCommand& command,
                        const Dummy::State& before = {}) {
  Dummy parser{trial, before};
  trial.calling(text(say::executedOn(name, parser.state().describe())));
  command.execute(parser);
  return parser.state();
}

SLR_TASK(shift);

void checkShift(Trial& trial, const Implementation& implementation, StateNumber state,
                Dummy::State expected) {
  const Dummy::State got = stateAfter(trial, fmt::format("ShiftActionCommand{{{}}}", state),
                                      *implementation.shift(state), expected);
  expected.stack.push_back(state);
  ++expected.index;
  trial.expect(got.describe(), expected.describe(),
               got.index == expected.index ? nullptr : &say::hintMoveHead);
}

TEST_P(shiftTask, PushesItsStateAndMovesTheHead) {
  ASSERT_TRUE(passes([](Trial& trial) { checkShift(trial, GetParam(), 5, {}); }));
  ASSERT_TRUE(passesAgain([](Trial& trial, int round) {
    checkShift(trial, GetParam(), std::array{12, 0, 9}.at(static_cast<std::size_t>(round)),
               {.index = 2 - round});
  }));
  EXPECT_TRUE(passesUpTo(70'000, say::countsStateNumber, [](Trial& trial, std::size_t state) {
    checkShift(trial, GetParam(), static_cast<StateNumber>(state), {});
  }));
}

SLR_TASK(reduce);

void checkReduce(Trial& trial, const Implementation& implementation, const Rule& rule,
                 Dummy::State expected, Hint hint = nullptr) {
  expected.head = rule.lhs().name();
  const Dummy::State got = stateAfter(trial, "ReduceActionCommand{" + written(rule) + "}",
                                      *implementation.reduce(rule), expected);
  expected.output = {rule};
  expected.stack.resize(expected.stack.size() - rule.rhs().size());
  expected.stack.push_back(10 * expected.stack.back() + 1);
  if (hint == nullptr) {
    hint = got.index != expected.index                 ? &say::hintKeepHead
           : got.output != expected.output             ? &say::hintOutputRule
           : got.stack.size() == expected.stack.size() ? &say::hintGoToAfterPops
           : rule.rhs().empty()                        ? &say::hintEmptyPopsNothing
                                                       : &say::hintPopCount;
  }
  trial.expect(got.describe(), expected.describe(), hint);
}

TEST_P(reduceTask, PopsTheRightHandSideAndPushesTheGoTo) {
  const Grammar grammar = grammarOf("A -> a | B + B | ε; B -> b");
  for (const Rule& rule : grammar.rulesFor(grammar.startSymbol()))
    ASSERT_TRUE(passes([&](Trial& trial) { checkReduce(trial, GetParam(), rule, {}); }));
  ASSERT_TRUE(passesAgain([&](Trial& trial, int round) {
    checkReduce(trial, GetParam(),
                grammar.rules().at(std::array{1U, 3U, 0U}.at(static_cast<std::size_t>(round))), {});
  }));
  ASSERT_TRUE(passes([](Trial& trial) {
    for (const Rule& rule : grammarOf("sum -> sum PLUS id | e; Sum' -> eps epsilon").rules())
      checkReduce(trial, GetParam(), rule, {}, &say::hintLongNames);
  }));
  EXPECT_TRUE(passesUpTo(longRule().size, say::countsPops, [](Trial& trial, std::size_t size) {
    Dummy::State deep{.stack = std::vector<StateNumber>(size + 2)};
    std::iota(deep.stack.begin() + 1, deep.stack.end(), static_cast<StateNumber>(size));
    checkReduce(trial, GetParam(), longRule().make(size).rules()[0], deep);
  }));
}

SLR_TASK(accept);

TEST_P(acceptTask, AcceptsAndDoesNothingElse) {
  EXPECT_TRUE(passesAgain([](Trial& trial, int round) {
    Dummy::State state{.index = 3 * round};
    const Dummy::State got = stateAfter(trial, "AcceptActionCommand{}", *GetParam().accept, state);
    state.accepted = true;
    trial.expect(got.describe(), state.describe());
  }));
}

SLR_TASK(error);

void checkError(Trial& trial, const Implementation& implementation, int index) {
  const auto thrown = [](int place) { return fmt::format("throw ParsingException{{{}}}", place); };
  std::string got;
  try {
    got = stateAfter(trial, "ErrorActionCommand{}", *implementation.error, {.index = index})
              .describe();
  } catch (const ParsingException& exception) {
    got = thrown(exception.getInputIndex());
  }
  trial.expect(got, thrown(index),
               got.starts_with("throw") ? &say::hintThrowWithIndex : &say::hintThrow);
}

TEST_P(errorTask, ThrowsWithThePlaceOfTheHead) {
  ASSERT_TRUE(passesAgain([](Trial& trial, int round) {
    checkError(trial, GetParam(), std::array{3, 0, 8}.at(static_cast<std::size_t>(round)));
  }));
  EXPECT_TRUE(passesUpTo(70'000, say::countsIndex, [](Trial& trial, std::size_t index) {
    checkError(trial, GetParam(), static_cast<int>(index));
  }));
}

}  // namespace
}  // namespace slr::lab
