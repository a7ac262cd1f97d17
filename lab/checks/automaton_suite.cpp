// buildAutomaton, the LALR(1) merge and computeAnalysisTable. States are matched by the symbols
// that lead to them, never by their numbers.

#include "checks/campaign.hpp"
#include "checks/implementation.hpp"
#include "checks/model.hpp"

namespace slr::lab {
namespace {

std::string stateAfter(const std::vector<Symbol>& prefix) {
  return prefix.empty() ? text(say::initialStateName) : text(say::stateAfter(writtenList(prefix)));
}

/// Pairs the model's states with those of a result, as transitions are followed from state 0.
class Numbering {
 public:
  Numbering(Trial& trial, const Model::Automaton& model) : trial_{trial}, model_{model} {}

  [[nodiscard]] StateNumber of(std::size_t state) const { return numbers_.at(state); }

  void pair(std::size_t state, StateNumber number, Hint hint) {
    const StateNumber known = numbers_.try_emplace(state, number).first->second;
    if (known != number)
      trial_.fail(text(say::twoNumbers(number, known, stateAfter(model_.prefixes[state]))), hint);
    const std::size_t owner = owners_.try_emplace(number, state).first->second;
    if (owner != state)
      trial_.fail(text(say::oneNumber(number, stateAfter(model_.prefixes[owner]))),
                  &say::hintWholeSets);
  }

 private:
  Trial& trial_;
  const Model::Automaton& model_;
  std::map<std::size_t, StateNumber> numbers_{{0, 0}};
  std::map<StateNumber, std::size_t> owners_{{0, 0}};
};

struct AutomatonHints {
  Hint items;
  Hint twins;
};

void compare(Trial& trial, const std::string& call, const LRAutomaton& got, const Model& model,
             const Model::Automaton& expected, AutomatonHints hints) {
  Numbering numbering{trial, expected};
  const std::vector<Symbol> symbols = model.symbols();
  for (std::size_t state = 0; state < expected.states.size(); ++state) {
    const std::string place = call + ", " + stateAfter(expected.prefixes[state]);
    trial.calling(place);
    trial.expect(asSet(got.items(numbering.of(state))), expected.states[state],
                 [&](const Difference<Item>& /*difference*/) { return hints.items; });
    for (const Symbol& symbol : symbols) {
      const std::optional<StateNumber> target = got.target(numbering.of(state), symbol);
      const bool isExpected = expected.targets[state].contains(symbol);
      if (target || isExpected) trial.calling(text(say::onSymbol(place, written(symbol))));
      if (target && !isExpected)
        trial.fail(text(say::extraAre(text(say::aTransition))), &say::hintNoEmptyState);
      if (!target && isExpected)
        trial.fail(text(say::missingAre(text(say::aTransition))), &say::hintEveryTransition);
      if (target) numbering.pair(expected.targets[state].at(symbol), *target, hints.twins);
    }
  }
  trial.calling(call + ".stateCount()");
  trial.expect(std::to_string(got.stateCount()), std::to_string(expected.states.size()),
               hints.twins);
}

SLR_TASK(buildAutomaton);

TEST_P(buildAutomatonTask, FollowsTheDefinition) {
  EXPECT_TRUE(passesOn({40, {manyTerminals(), longRule()}, &say::hintAutomatonLoop},
                       [](Trial& trial, const Grammar& grammar) {
                         const Model model = Model::augmenting(grammar);
                         trial.about(model.grammar());
                         trial.calling("buildAutomaton(grammar)");
                         compare(trial, "buildAutomaton(grammar)",
                                 GetParam().automatonBuilder->buildAutomaton(model.grammar()),
                                 model, model.automaton(false),
                                 {&say::hintStateZero, &say::hintKnownState});
                       }));
}

TEST_P(buildAutomatonTask, HasTheCoursesNumbersOfStates) {
  EXPECT_TRUE(passes([](Trial& trial) {
    for (const auto& [grammar, count] :
         {std::pair{expressions(), "12"}, {exercise1(), "5"}, {exercise2(), "7"}}) {
      const Grammar augmented = Model::augmenting(grammar).grammar();
      trial.about(augmented);
      trial.calling("buildAutomaton(grammar).stateCount()");
      trial.expect(
          std::to_string(GetParam().automatonBuilder->buildAutomaton(augmented).stateCount()),
          count);
    }
  }));
}

SLR_TASK(lalrMerge);

TEST_P(lalrMergeTask, UnitesTheStatesWithOneCore) {
  EXPECT_TRUE(
      passesOn({15, {manyTerminals(), longRule()}}, [](Trial& trial, const Grammar& grammar) {
        const Model model = Model::augmenting(grammar);
        const Model::Automaton cores = model.automaton(false);
        Model::Automaton expected{std::vector<Items>(cores.states.size()), cores.targets,
                                  cores.prefixes};
        for (const Items& state : model.automaton(true).states) {
          const auto core =
              std::find(cores.states.begin(), cores.states.end(), asSet(asItemSet(state).core()));
          expected.states.at(static_cast<std::size_t>(core - cores.states.begin()))
              .insert(state.begin(), state.end());
        }
        const LRAutomaton canonical =
            freelyNumbered(FastLR1AutomatonBuilder{}.buildAutomaton(model.grammar()));
        trial.about(model.grammar());
        trial.calling("merge(canonical)");
        compare(trial, "merge(canonical)", GetParam().lalrBuilder->merge(canonical), model,
                expected, {&say::hintMerge, &say::hintMerge});
      }));
}

std::string inWords(const Action& action) {
  if (action.kind() == Action::Kind::Reduce) return text(say::reduceBy(written(action.rule())));
  return text(action.kind() == Action::Kind::Shift    ? say::aShift
              : action.kind() == Action::Kind::Accept ? say::anAcceptance
                                                      : say::anEmptyCell);
}

std::vector<TerminalSymbol> columnsOf(const Grammar& grammar) {
  std::vector<TerminalSymbol> columns = grammar.terminals();
  columns.push_back(TerminalSymbol::endMarker());
  return columns;
}

/// A conflict of the model's table, in words, if it has one.
std::optional<std::string> conflictOf(const Model& model, const Model::Automaton& automaton) {
  for (std::size_t state = 0; state < automaton.states.size(); ++state) {
    for (const TerminalSymbol& terminal : columnsOf(model.grammar())) {
      const std::set<Action> cell = model.actions(automaton, state, terminal);
      if (cell.size() < 2) continue;
      return text(
          say::conflictUnseen(text(say::onSymbol(stateAfter(automaton.prefixes[state]), terminal)),
                              inWords(*cell.begin()), inWords(*cell.rbegin())));
    }
  }
  return std::nullopt;
}

Hint hintForCell(const Action& got, const Action& expected) {
  const auto isAbout = [&](Action::Kind kind) {
    return got.kind() == kind || expected.kind() == kind;
  };
  if (isAbout(Action::Kind::Accept)) return &say::hintAccept;
  return isAbout(Action::Kind::Reduce) ? &say::hintReduceOnFollow : nullptr;
}

void compare(Trial& trial, const AnalysisTable& table, const Model& model,
             const Model::Automaton& automaton) {
  Numbering numbering{trial, automaton};
  for (std::size_t state = 0; state < automaton.states.size(); ++state) {
    const std::string place =
        "computeAnalysisTable(grammar), " + stateAfter(automaton.prefixes[state]);
    for (const TerminalSymbol& terminal : columnsOf(model.grammar())) {
      const std::set<Action> cell = model.actions(automaton, state, terminal);
      const Action expected = cell.empty() ? Action::error() : *cell.begin();
      const Action got = table.getAction(numbering.of(state), terminal).action();
      if (cell.empty() && got == expected) continue;
      trial.calling(text(say::onSymbol(place, written(terminal))));
      trial.expect(inWords(got), inWords(expected), hintForCell(got, expected));
      if (got.kind() == Action::Kind::Shift)
        numbering.pair(static_cast<std::size_t>(expected.state()), got.state(), nullptr);
    }
    for (const NonTerminalSymbol& symbol : model.grammar().nonTerminals()) {
      const std::optional<StateNumber> target = table.getGoTo(numbering.of(state), symbol);
      if (!target && !automaton.targets[state].contains(symbol)) continue;
      trial.calling(text(say::onSymbol(place, written(symbol))));
      trial.expect(text(target ? say::aGoTo : say::anEmptyCell),
                   text(automaton.targets[state].contains(symbol) ? say::aGoTo : say::anEmptyCell),
                   &say::hintGoTos);
      if (target) numbering.pair(automaton.targets[state].at(symbol), *target, nullptr);
    }
  }
}

SLR_TASK(computeAnalysisTable);

TEST_P(computeAnalysisTableTask, FillsEachCellOrThrows) {
  EXPECT_TRUE(passesOn({40, {manyTerminals(), manyNonTerminals(), longRule()}},
                       [](Trial& trial, const Grammar& grammar) {
                         const Model model = Model::augmenting(grammar);
                         const Model::Automaton automaton = model.automaton(false);
                         const std::optional<std::string> conflict = conflictOf(model, automaton);
                         trial.calling("computeAnalysisTable(grammar)");
                         try {
                           const AnalysisTable table =
                               GetParam().tableBuilder->computeAnalysisTable(grammar);
                           if (conflict) trial.fail(*conflict, &say::hintOverwritten);
                           compare(trial, table, model, automaton);
                         } catch (const ConflictException&) {
                           if (!conflict)
                             trial.fail(text(say::falseConflict), &say::hintFalseConflict);
                         }
                       }));
}

TEST_P(computeAnalysisTableTask, LeavesAnEarlierTableAsItWas) {
  const Isolated run = attempt(
      [](Trial& trial) {
        const Model model = Model::augmenting(exercise1());
        trial.about(exercise1());
        const AnalysisTable table = GetParam().tableBuilder->computeAnalysisTable(exercise1());
        static_cast<void>(GetParam().tableBuilder->computeAnalysisTable(expressions()));
        compare(trial, table, model, model.automaton(false));
      },
      patience);
  if (run.end != Isolated::End::Passed) {
    EXPECT_TRUE(report(run, text(say::hintKeptState), text(say::afterSecondTable) + "\n"));
  }
}

TEST_P(computeAnalysisTableTask, GivesTheFirstExercisesTable) {
  EXPECT_TRUE(passes([](Trial& trial) {
    trial.about(exercise1());
    trial.calling("computeAnalysisTable(grammar)");
    const AnalysisTable table = GetParam().tableBuilder->computeAnalysisTable(exercise1());
    const auto cell = [&](StateNumber state, const char* name) {
      return table.getAction(state, TerminalSymbol{name}).action();
    };
    const NonTerminalSymbol head{"S"};
    std::vector<StateNumber> states{0, table.getGoTo(0, head).value()};  // In the course's order.
    states.push_back(cell(states[1], "a").state());
    states.push_back(table.getGoTo(states[2], head).value());
    states.push_back(cell(states[3], "b").state());

    std::string rows;
    for (const StateNumber state : states) {
      for (const Action& action : {cell(state, "a"), cell(state, "b"), cell(state, "$")}) {
        const auto target =
            std::find(states.begin(), states.end(), action.state()) - states.begin();
        rows += action.kind() == Action::Kind::Shift ? fmt::format("s{} ", target)
                : action.kind() == Action::Kind::Reduce
                    ? fmt::format("r{} ", exercise1().indexOf(action.rule()) + 1)
                : action == Action::accept() ? "acc "
                                             : "- ";
      }
      rows += "/ ";
    }
    trial.expect(rows, "r2 r2 r2 / s2 - acc / r2 r2 r2 / s2 s4 - / r1 r1 r1 / ");
  }));
}

}  // namespace
}  // namespace slr::lab
