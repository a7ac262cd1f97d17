#include <fmt/ranges.h>

#include <algorithm>

#include "command/frame/delivery.hpp"
#include "command/frame/solving.hpp"
#include "report/pages/exercise_page.hpp"
#include "report/writers/course_writer.hpp"
#include "report/writers/grammar_writer.hpp"
#include "text/unicode/characters.hpp"

namespace slr::command {

using namespace report;

namespace {

std::vector<std::string> spelt(const std::vector<std::vector<TerminalSymbol>>& words) {
  std::vector<std::string> texts;
  texts.reserve(words.size());
  for (const std::vector<TerminalSymbol>& word : words)
    texts.push_back(fmt::format("{}", fmt::join(word, " ")));
  return texts;
}

class ExerciseCommand final : public Command {
  void declare(Options& options) override {
    constexpr std::size_t mostExercises = 1000;
    options.push_back({Option::Kind::Value, "--class", "CLASS", &say::helpClass,
                       [this](const std::string& name) { takeClass(name); }});
    options.push_back({Option::Kind::Value, "--states", "N-M", &say::helpStates,
                       [this](const std::string& range) { takeStates(range); }});
    options.push_back(wholeNumber("--seed", say::helpExerciseSeed, seed_, UINT32_MAX));
    options.push_back(wholeNumber("--count", say::helpCount, options_.count, mostExercises));
    options.push_back(flag("--solutions", say::helpSolutions, hasSolutions_));
    delivery_.declare(options, say::helpFormat);
    options.push_back(limit("--max-steps", say::helpMaxTries, options_.maxSteps));
    delivery_.declareLimit(options);
  }

  void takeClass(const std::string& name) {
    for (const Assignment& assignment : detail::allAssignments) {
      if (assignment.key != detail::inSmallLetters(name)) continue;
      assignment_ = assignment;
      return;
    }
    throw Error{say::notAChoice("--class", name, "lr0, slr, lalr, lr1, ll1, ambiguous")};
  }

  void takeStates(const std::string& range) {
    std::tie(options_.leastStates, options_.mostStates) = detail::rangeOfStates(range);
  }

  Status run(Context& context) override {
    if (delivery_.format() == Format::Gradescope) throw Error{say::onlyForLab()};
    if (options_.count == 0) throw Error{say::countIsZero()};
    options_.ofClass = assignment_.ofClass;
    options_.seed = seed_;
    ExercisesResult result{assignment_, seed_, {}};
    for (const Exercise& exercise : makeExercises(options_))
      result.entries.push_back(entryOf(exercise));
    delivery_.deliver(
        {context.voice()(say::exercisesTitle).plain(),
         [&](Output& output) { writeJson(output, result); },
         [&](Document& document) { writeDocument(document, context.voice(), result); }},
        context);
    return Status::Done;
  }

  [[nodiscard]] ExercisesResult::Entry entryOf(const Exercise& exercise) const {
    const std::string text = detail::withGuessesStated(
        detail::CourseWriter{exercise.grammar, false}.write(std::vector<TokenPattern>{}));
    ExercisesResult::Entry entry{
        Subject{readGrammar(text), "", {}}, spelt(exercise.accepted), spelt(exercise.rejected), {}};
    entry.words = {entry.accepted.front()};
    if (assignment_.ofClass != ExerciseClass::Ambiguous)
      entry.words.push_back(entry.rejected.front());
    std::ranges::sort(entry.words, {}, [](const std::string& word) {
      return std::string{word.rbegin(), word.rend()};
    });
    if (!hasSolutions_) return entry;
    const Grammar& grammar = entry.subject.grammar();
    entry.solution = solve(entry.subject,
                           detail::buildTable(grammar, assignment_.method, false, {}), entry.words);
    if (assignment_.weaker) entry.weakerVerdict = judge(grammar, *assignment_.weaker);
    return entry;
  }

  Assignment assignment_ = detail::allAssignments[1];
  ExerciseOptions options_;
  std::size_t seed_ = 1;
  bool hasSolutions_ = false;
  Delivery delivery_;
};

}  // namespace

Entry exerciseCommand() {
  return {"exercise", &say::helpExercise, &say::examplesExercise,
          std::make_unique<ExerciseCommand>()};
}

}  // namespace slr::command
