#include "classroom/exercises/grammar_fitness.hpp"
#include "papers/posed_question.hpp"
#include "papers/setting/dealing.hpp"
#include "papers/setting/grammar_pool.hpp"
#include "papers/setting/paper_reader.hpp"
#include "report/writers/paper_writer.hpp"
#include "support/support.hpp"

namespace slr::test {
namespace {

using papers::Paper;

std::vector<Paper> dealt(const Paper& model, std::size_t count,
                         const std::vector<Paper>& earlier = {}) {
  return dealPapers(model, std::vector<papers::Student>(count, {"1", "A"}), earlier);
}

TEST(Variants, AreEquallyHardAndSuitTheQuestionsEvenForLateStudents) {
  if (isSlowBuild) GTEST_SKIP() << "drawing needs an optimised build";
  const Paper model = papers::readPaper(R"([[exercise]]
    draw = { class = ["lr0", "slr"], states = "8-11", seed = 3 }
    questions = [{ ask = "trace" }, { ask = "tree" }, { ask = "no-left-recursion" }])",
                                        {});
  std::vector<Paper> all = dealt(model, 31);
  std::ranges::move(dealt(model, 9, all), std::back_inserter(all));

  std::set<std::size_t> cells;
  std::set<std::uint64_t> structures;
  std::string verdicts;
  for (const Paper& paper : all) {
    const papers::PaperExercise& exercise = paper.exercises[0];
    SCOPED_TRACE(textOf(exercise.grammar()));
    EXPECT_THAT(findFaults(exercise.grammar()).leftRecursive, Not(IsEmpty()));
    EXPECT_NEAR(static_cast<double>(marksOf(exercise, exercise.questions[0])), 12, 1);
    EXPECT_NEAR(static_cast<double>(marksOf(exercise, exercise.questions[1])), 6, 1);
    cells.insert(cellsOf(exercise));
    structures.insert(detail::fingerprintOf(exercise.grammar().indexed()));
    verdicts += judge(exercise.grammar(), Method::LR0).holds == true ? 'y' : 'n';
  }
  EXPECT_LE(100 * *cells.rbegin(), 115 * *cells.begin());
  EXPECT_EQ(structures.size(), all.size());
  EXPECT_EQ(std::ranges::count(verdicts, 'y'), 20);
  EXPECT_THAT(verdicts, AllOf(HasSubstr("yy"), HasSubstr("nn")))
      << "the roster gives the verdicts away";
}

TEST(Variants, OfClassesThatOverlapSplitTheVerdictsEvenly) {
  if (isSlowBuild) GTEST_SKIP() << "drawing needs an optimised build";
  const Paper model = papers::readPaper(R"([[exercise]]
    draw = { class = ["slr", "ll1"] }
    method = "ll1"
    questions = [{ ask = "class" }])",
                                        {});
  EXPECT_EQ(std::ranges::count_if(dealt(model, 60),
                                  [](const Paper& paper) {
                                    return judge(paper.exercises[0].grammar(), Method::LL1).holds ==
                                           true;
                                  }),
            30);
}

TEST(Variants, OfATeachersGrammarDifferOnlyInNamesAndOrder) {
  const Paper model = papers::readPaper(R"([[exercise]]
    grammar = """
      %left +
      Sum -> Sum + Sum | a List | id
      List -> b | b ',' List"""
    vary = true
    questions = [{ ask = "table" }, { ask = "trace", word = "a b , b + id" }])",
                                        {});
  const papers::PaperExercise& given = model.exercises[0];
  std::set<std::string> codes;
  for (const Paper& paper : dealt(model, 25)) {
    const Paper stored = papers::readPaper(report::tomlOf(paper), {});
    const papers::PaperExercise& exercise = stored.exercises[0];
    EXPECT_EQ(stored.code(), paper.code());
    EXPECT_EQ(detail::fingerprintOf(exercise.grammar().indexed()),
              detail::fingerprintOf(given.grammar().indexed()));
    for (std::size_t index = 0; index < 2; ++index)
      EXPECT_EQ(marksOf(exercise, exercise.questions[index]),
                marksOf(given, given.questions[index]));
    EXPECT_THAT(spelled(exercise.questions[1].word.value()),
                testing::MatchesRegex(". . , . [+] id"));
    codes.insert(paper.code());
  }
  EXPECT_EQ(codes.size(), 25);
}

TEST(Variants, ThatAreNotLALRHaveSeveralPatterns) {
  // The lengths of the two right-hand sides that are in conflict tell the patterns apart.
  std::set<std::multiset<std::size_t>> patterns;
  for (const Exercise& exercise : makeExercises({.ofClass = ExerciseClass::LR1, .count = 40})) {
    std::multiset<std::size_t> lengths;
    const Verdict verdict = judge(exercise.grammar, Method::LALR);
    for (const Action& action : verdict.conflict.value().actions)
      lengths.insert(action.rule().rhs().size());
    patterns.insert(lengths);
  }
  using Lengths = std::multiset<std::size_t>;
  EXPECT_THAT(patterns, testing::IsSupersetOf({Lengths{1, 1}, Lengths{0, 1}, Lengths{1, 2}}));
}

}  // namespace
}  // namespace slr::test
