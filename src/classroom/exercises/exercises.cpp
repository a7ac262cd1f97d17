#include <algorithm>
#include <slr/analysis/grammar_check.hpp>
#include <slr/runtime/general_parser.hpp>

#include "analysis/word_input.hpp"
#include "classroom/exercises/grammar_fitness.hpp"
#include "classroom/exercises/grammar_sketch.hpp"
#include "grammar/hash.hpp"
#include "wording/library.hpp"

namespace slr {

using namespace detail;

namespace {

using Terminals = std::vector<TerminalSymbol>;

/// Chooses the words of an exercise among the shortest sentences, and parses each.
class WordChooser {
 public:
  WordChooser(const Grammar& grammar, Dice& dice)
      : grammar_{grammar},
        dice_{dice},
        parser_{grammar},
        sentences_{shortestSentences(grammar, candidates, longest)} {
    std::erase_if(sentences_, [](const Terminals& word) { return word.size() < shortest; });
  }

  std::optional<Exercise> choose(bool isAmbiguous) {
    Exercise exercise{grammar_, {}, {}};
    if (isAmbiguous) {
      const auto twofold = std::ranges::find_if(
          sentences_, [&](const Terminals& word) { return treesOf(word) > 1; });
      if (twofold == sentences_.end()) return std::nullopt;
      exercise.accepted.push_back(*twofold);
      sentences_.erase(twofold);
    }
    while (exercise.accepted.size() < 2 && !sentences_.empty())
      exercise.accepted.push_back(takeSentence());
    if (exercise.accepted.size() < 2) return std::nullopt;
    for (int tries = 0; tries < 20 && exercise.rejected.empty(); ++tries) {
      if (Terminals word = spoilt(exercise.accepted.back()); treesOf(word) == 0)
        exercise.rejected.push_back(std::move(word));
    }
    return exercise.rejected.empty() ? std::nullopt : std::optional{exercise};
  }

 private:
  static constexpr std::size_t candidates = 14;
  static constexpr std::size_t shortest = 4;
  static constexpr std::size_t longest = 8;

  std::uint64_t treesOf(const Terminals& word) {
    try {
      return parser_.parseAll(inputOf(word)).count().number;
    } catch (const ParsingException&) {
      return 0;
    }
  }

  /// Draws a few sentences at random, and takes the one that has the most distinct terminals for
  /// its length.
  Terminals takeSentence() {
    const auto interest = [&](std::size_t index) {
      const Terminals& word = sentences_[index];
      return 3 * std::set<TerminalSymbol>{word.begin(), word.end()}.size() + longest - word.size();
    };
    std::size_t best = dice_.below(sentences_.size());
    for (int draw = 1; draw < 5; ++draw) {
      const std::size_t other = dice_.below(sentences_.size());
      if (interest(other) > interest(best)) best = other;
    }
    Terminals sentence = std::move(sentences_[best]);
    sentences_.erase(sentences_.begin() + static_cast<std::ptrdiff_t>(best));
    return sentence;
  }

  /// Inserts or deletes a terminal in the second half of the word, so that the parser performs some
  /// steps before it reaches the error.
  Terminals spoilt(Terminals word) {
    const std::size_t place = word.size() - 1 - dice_.below((word.size() + 1) / 2);
    const auto at = word.begin() + static_cast<std::ptrdiff_t>(place);
    if (word.size() > shortest && dice_.oneIn(2))
      word.erase(at);
    else
      word.insert(at + 1, dice_.pick(grammar_.terminals()));
    return word;
  }

  const Grammar& grammar_;
  Dice& dice_;
  GeneralParser parser_;
  std::vector<Terminals> sentences_;
};

}  // namespace

std::vector<Exercise> makeExercises(const ExerciseOptions& options) {
  Dice dice{mix(options.seed, static_cast<std::uint64_t>(options.ofClass))};
  std::vector<Exercise> exercises;
  std::set<std::uint64_t> tried;
  for (std::size_t failures = 0; exercises.size() < options.count;) {
    if (failures++ == options.maxSteps) {
      throw LimitExceeded{
          LimitExceeded::Limit::Steps,
          (exercises.empty() ? say::noExerciseFound : say::fewExercisesFound)(
              options.leastStates, options.mostStates, options.maxSteps, exercises.size())};
    }
    const std::optional<Grammar> grammar = sketchGrammar(options.ofClass, dice);
    if (!grammar || !tried.insert(fingerprintOf(grammar->indexed())).second ||
        !isOfClass(*grammar, options.ofClass) || !hasFairSize(*grammar, options) ||
        !isSound(*grammar))
      continue;
    if (auto exercise =
            WordChooser{*grammar, dice}.choose(options.ofClass == ExerciseClass::Ambiguous)) {
      exercises.push_back(std::move(*exercise));
      failures = 0;
    }
  }
  return exercises;
}

}  // namespace slr
