#include <fmt/ranges.h>

#include <slr/parser/parsing_exception.hpp>

#include "checks/implementation.hpp"
#include "checks/trial.hpp"

namespace slr::lab {
namespace {

using Word = std::vector<TerminalSymbol>;

/// All that can be seen of a parse.
struct Course {
  std::vector<std::string> steps;
  std::string end;

  void show(const std::vector<StateNumber>& stack, const std::vector<Rule>& derivation) {
    steps.push_back(fmt::format("{} {}", stack, derivation));
  }
  void accept(const std::vector<Rule>& derivation) { end = fmt::format("{}", derivation); }
  void reject(int index) { end = fmt::format("throw ParsingException{{{}}}", index); }
};

/// Reads what the table's commands say, and runs none.
Course expectedCourse(const AnalysisTable& table, Word word) {
  word.push_back(TerminalSymbol::endMarker());
  Course course;
  std::vector<StateNumber> stack{0};
  std::vector<Rule> derivation;
  for (std::size_t index = 0; course.end.empty();) {
    course.show(stack, derivation);
    const Action action = table.getAction(stack.back(), word[index]).action();
    if (action.kind() == Action::Kind::Shift) {
      stack.push_back(action.state());
      ++index;
    } else if (action.kind() == Action::Kind::Reduce) {
      stack.resize(stack.size() - action.rule().rhs().size());
      stack.push_back(table.getGoTo(stack.back(), action.rule().lhs()).value());
      derivation.insert(derivation.begin(), action.rule());
    } else if (action.kind() == Action::Kind::Accept) {
      course.accept(derivation);
    } else {
      course.reject(static_cast<int>(index));
    }
  }
  return course;
}

Course courseOf(Trial& trial, const Implementation& implementation, const AnalysisTable& table,
                const std::string& word) {
  constexpr std::size_t mostSteps = 300;
  trial.calling(text(say::parseCall(word)));
  Course course;
  try {
    course.accept(implementation.parse(table, word, [&](const auto& stack, const auto& derivation) {
      if (course.steps.size() > mostSteps) trial.fail(text(say::neverEnds), &say::hintParserLoop);
      course.show(stack, derivation);
    }));
  } catch (const ParsingException& exception) {
    course.reject(exception.getInputIndex());
  }
  return course;
}

void compare(Trial& trial, const Course& got, const Course& expected, bool withSteps) {
  const auto sorted = [](std::string text) {
    std::sort(text.begin(), text.end());
    return text;
  };
  trial.expect(got.end, expected.end,
               sorted(got.end) == sorted(expected.end) ? &say::hintDerivationOrder : nullptr);
  for (std::size_t step = 0; withSteps && step < std::max(got.steps.size(), expected.steps.size());
       ++step) {
    const auto stepOf = [&](const Course& course) {
      return step < course.steps.size() ? course.steps[step] : text(say::nothing);
    };
    if (stepOf(got) == stepOf(expected)) continue;
    trial.fail(text(say::shownAtStep(step + 1)) + "\n" +
                   text(say::gotAndExpected(stepOf(got), stepOf(expected))),
               &say::hintShow);
  }
}

/// The shortest words that the table accepts, and those that it rejects at their last terminal or
/// at their end.
std::vector<Word> wordsFor(const AnalysisTable& table) {
  constexpr std::size_t most = 40;
  std::vector<Word> words{{}};
  for (std::size_t next = 0; next < words.size() && words.size() < most; ++next) {
    if (!words[next].empty() && expectedCourse(table, words[next])
                                    .end.ends_with(fmt::format("{{{}}}", words[next].size() - 1)))
      continue;
    for (const TerminalSymbol& terminal : table.terminals()) {
      words.push_back(words[next]);
      words.back().push_back(terminal);
    }
  }
  return words;
}

std::string spelled(const Word& word) { return fmt::format("{}", fmt::join(word, " ")); }

std::vector<std::string> sheetDerivations() {
  return {"[]",
          "[]",
          "[F→a]",
          "[T→F, F→a]",
          "[T→F, F→a]",
          "[T→F, F→a]",
          "[F→a, T→F, F→a]",
          "[T→T*F, F→a, T→F, F→a]",
          "[E→T, T→T*F, F→a, T→F, F→a]",
          "[E→T, T→T*F, F→a, T→F, F→a]",
          "[E→T, T→T*F, F→a, T→F, F→a]",
          "[F→a, E→T, T→T*F, F→a, T→F, F→a]",
          "[T→F, F→a, E→T, T→T*F, F→a, T→F, F→a]",
          "[E→E+T, T→F, F→a, E→T, T→T*F, F→a, T→F, F→a]"};
}

/// The lab sheet's trace of a*a+a, with the state numbers that `table` has for the sheet's.
Course sheetCourse(const AnalysisTable& table) {
  Course course{{}, sheetDerivations().back()};
  for (const std::string_view symbols :
       {"", "a", "F", "T", "T*", "T*a", "T*F", "T", "E", "E+", "E+a", "E+F", "E+T", "E"}) {
    std::vector<StateNumber> stack{0};
    for (const char name : symbols) {
      const std::optional<StateNumber> target =
          table.getGoTo(stack.back(), NonTerminalSymbol{{name}});
      stack.push_back(target
                          ? *target
                          : table.getAction(stack.back(), TerminalSymbol{{name}}).action().state());
    }
    course.steps.push_back(fmt::format("{} {}", stack, sheetDerivations()[course.steps.size()]));
  }
  return course;
}

SLR_TASK(parser);

TEST_P(parserTask, FollowsTheTable) {
  EXPECT_TRUE(passesOn(
      trapsAndRandom(40),
      [](Trial& trial, const Grammar& grammar) {
        const AnnotatedTable annotated = SLRAnalysisTableBuilder{}.computeAnnotatedTable(grammar);
        if (annotated.hasConflicts()) return;
        for (const Word& word : wordsFor(annotated.table())) {
          compare(trial, courseOf(trial, GetParam(), annotated.table(), spelled(word)),
                  expectedCourse(annotated.table(), word), GetParam().showsSteps);
        }
      },
      &say::hintParserLoop));
}

TEST_P(parserTask, GivesTheSheetsTrace) {
  EXPECT_TRUE(passes(
      [](Trial& trial) {
        trial.about(expressions());
        const AnalysisTable table = SLRAnalysisTableBuilder{}.computeAnalysisTable(expressions());
        compare(trial, courseOf(trial, GetParam(), table, "a*a+a"), sheetCourse(table),
                GetParam().showsSteps);
      },
      &say::hintParserLoop));
}

TEST_P(parserTask, ExecutesACommandOfAnyKind) {
  struct Skip final : ActionCommand {
    void execute(Parser& parser) const override { parser.shiftInputHead(); }
  };
  EXPECT_TRUE(passes(
      [](Trial& trial) {
        const Grammar grammar = grammarOf("S -> a");
        trial.about(grammar);
        AnalysisTable table = SLRAnalysisTableBuilder{}.computeAnalysisTable(grammar);
        table.setAction(0, TerminalSymbol{"_"}, Skip{});
        trial.expect(courseOf(trial, GetParam(), table, "_ _ a").end, "[S→a]", &say::hintExecute);
      },
      &say::hintExecute));
}

SLR_TASK(together);

TEST_P(togetherTask, GivesTheSheetsTrace) {
  EXPECT_TRUE(passes([](Trial& trial) {
    trial.about(expressions());
    trial.calling("computeAnalysisTable(grammar)");
    const AnalysisTable table = GetParam().tableBuilder->computeAnalysisTable(expressions());
    compare(trial, courseOf(trial, GetParam(), table, "a*a+a"), sheetCourse(table),
            GetParam().showsSteps);
  }));
}

TEST_P(togetherTask, ParsesAsTheLibraryDoes) {
  EXPECT_TRUE(passesOn(trapsAndRandom(20), [](Trial& trial, const Grammar& grammar) {
    const AnnotatedTable annotated = SLRAnalysisTableBuilder{}.computeAnnotatedTable(grammar);
    if (annotated.hasConflicts()) return;
    trial.calling("computeAnalysisTable(grammar)");
    const AnalysisTable table = GetParam().tableBuilder->computeAnalysisTable(grammar);
    for (const Word& word : wordsFor(annotated.table())) {
      compare(trial, courseOf(trial, GetParam(), table, spelled(word)),
              expectedCourse(annotated.table(), word), false);
    }
  }));
}

}  // namespace
}  // namespace slr::lab
