#include <fmt/ranges.h>

#include <slr/parser/parsing_exception.hpp>

#include "checks/campaign.hpp"
#include "checks/implementation.hpp"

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

/// A short sentence whose derivation has this rule.
Word sentenceUsing(const Rule& wanted, const Grammar& grammar) {
  std::map<Symbol, Word> plain;
  std::map<Symbol, Word> withRule;
  for (const TerminalSymbol& terminal : grammar.terminals()) plain[terminal] = {terminal};
  while (!withRule.contains(grammar.startSymbol())) {
    for (const Rule& rule : grammar.rules()) {
      if (!std::ranges::all_of(rule.rhs(),
                               [&](const Symbol& part) { return plain.contains(part); }))
        continue;
      Word word;
      Word other;
      bool isUsed = rule == wanted;
      for (const Symbol& part : rule.rhs()) {
        const bool takesIt = !isUsed && withRule.contains(part);
        std::ranges::copy(plain[part], std::back_inserter(word));
        std::ranges::copy((takesIt ? withRule : plain)[part], std::back_inserter(other));
        isUsed = isUsed || takesIt;
      }
      plain.emplace(rule.lhs(), word);
      if (isUsed) withRule.emplace(rule.lhs(), other);
    }
  }
  return withRule[grammar.startSymbol()];
}

/// The shortest words that the table accepts, or rejects at their last terminal or at their end;
/// and a sentence for each rule.
std::vector<Word> wordsFor(const AnalysisTable& table, const Grammar& grammar) {
  constexpr std::size_t most = 16;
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
  for (const Rule& rule : sampleOf(grammar.rules())) words.push_back(sentenceUsing(rule, grammar));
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
      {40, {manyTerminals()}, &say::hintParserLoop}, [](Trial& trial, const Grammar& grammar) {
        const AnnotatedTable annotated = SLRAnalysisTableBuilder{}.computeAnnotatedTable(grammar);
        if (annotated.hasConflicts()) return;
        const AnalysisTable table = freelyNumbered(annotated.table());
        for (const Word& word : wordsFor(table, grammar)) {
          compare(trial, courseOf(trial, GetParam(), table, spelled(word)),
                  expectedCourse(table, word), GetParam().showsSteps);
        }
      }));
}

TEST_P(parserTask, TakesAStackOfAnyDepth) {
  EXPECT_TRUE(passesUpTo(1100, say::countsDepth, [](Trial& trial, std::size_t depth) {
    const Grammar grammar = grammarOf("S -> a S | b");
    trial.about(grammar);
    const AnalysisTable table = SLRAnalysisTableBuilder{}.computeAnalysisTable(grammar);
    Word word(depth - 2, TerminalSymbol{"a"});
    word.emplace_back("b");
    trial.calling(text(say::parseCall(writtenList(word))));
    std::size_t deepest = 0;
    const std::vector<Rule> derivation =
        GetParam().parse(table, spelled(word), [&](const auto& stack, const auto& /*rules*/) {
          deepest = std::max(deepest, stack.size());
        });
    std::vector<Rule> expected(depth - 2, grammar.rules()[0]);
    expected.push_back(grammar.rules()[1]);
    trial.expect(
        text(say::rulesAndDepth(derivation.size(), GetParam().showsSteps ? deepest : depth)),
        text(say::rulesAndDepth(expected.size(), depth)));
    if (derivation != expected)
      trial.fail(text(say::gotAndExpected(writtenList(derivation), writtenList(expected))));
  }));
}

TEST_P(parserTask, TakesAnyNumberOfStates) {
  EXPECT_TRUE(passesUpTo(longRule().size, *longRule().measure, [](Trial& trial, std::size_t size) {
    const Grammar grammar = longRule().make(size);
    trial.about(grammar);
    const AnalysisTable table = SLRAnalysisTableBuilder{}.computeAnalysisTable(grammar);
    const Word word = sentenceUsing(grammar.rules()[0], grammar);
    trial.calling(text(say::parseCall(writtenList(word))));
    trial.expect(
        writtenList(GetParam().parse(table, spelled(word), [](const auto&, const auto&) {})),
        writtenList(grammar.rules()));
  }));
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

// It is run after every edit, and each step has had its whole campaign, so a few grammars do.
TEST_P(togetherTask, ParsesAsTheLibraryDoes) {
  EXPECT_TRUE(passesOnEach(grammarsToDisguise(), [](Trial& trial, const Grammar& grammar) {
    const AnnotatedTable annotated = SLRAnalysisTableBuilder{}.computeAnnotatedTable(grammar);
    if (annotated.hasConflicts()) return;
    trial.calling("computeAnalysisTable(grammar)");
    const AnalysisTable table = GetParam().tableBuilder->computeAnalysisTable(grammar);
    for (const Word& word : wordsFor(annotated.table(), grammar)) {
      compare(trial, courseOf(trial, GetParam(), table, spelled(word)),
              expectedCourse(annotated.table(), word), false);
    }
  }));
}

}  // namespace
}  // namespace slr::lab
