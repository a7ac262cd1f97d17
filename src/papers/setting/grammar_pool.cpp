#include "papers/setting/grammar_pool.hpp"

#include <cmath>
#include <slr/analysis/grammar_check.hpp>
#include <slr/runtime/general_parser.hpp>

#include "analysis/word_input.hpp"
#include "classroom/exercises/assignments.hpp"
#include "classroom/exercises/grammar_fitness.hpp"
#include "classroom/exercises/grammar_sketch.hpp"
#include "classroom/marking/pushdown.hpp"
#include "grammar/hash.hpp"
#include "papers/posed_question.hpp"
#include "wording/paper.hpp"

namespace slr::papers {
namespace {

/// Whether a table is within about 7% of `size`. Any two such tables differ by at most 15%.
bool isNear(std::size_t cells, double size) {
  constexpr double widestRatio = 1.15;
  const double ratio = static_cast<double>(cells) / size;
  return std::max(ratio * ratio, 1 / (ratio * ratio)) <= widestRatio + 1e-9;
}

/// Whether the grammar has something to rewrite for each rewrite that is asked, and one new
/// non-terminal is enough for each.
bool suitsRewrites(const PaperExercise& exercise) try {
  std::size_t rewrites = 0;
  std::size_t heads = 0;
  for (const PaperQuestion& question : exercise.questions) {
    if (question.kind == nullptr || question.kind->part != SheetPart::Rewrite) continue;
    if (question.kind->weaknessFor(PosedQuestion{exercise, question}.problem)) return false;
    heads =
        std::max(heads, formOf(exercise, question, Filling::Key, Language::English).rows.size());
    ++rewrites;
  }
  return heads <= exercise.grammar().nonTerminals().size() + rewrites;
} catch (const Error&) {
  return false;
}

/// Conflicts do not prove that a grammar is ambiguous, and a long ambiguous word is hard to find.
bool hasShortAmbiguousWord(const Grammar& grammar) {
  constexpr std::size_t wordsTried = 10;
  GeneralParser parser{grammar};
  return std::ranges::any_of(shortestSentences(grammar, wordsTried), [&](const Word& word) {
    return parser.parseAll(detail::inputOf(word)).count().number > 1;
  });
}

/// Chooses the words, and returns whether every question is a good one of the usual length.
bool completes(PaperExercise& exercise, ExerciseClass ofClass) try {
  if (ofClass == ExerciseClass::Ambiguous && !hasShortAmbiguousWord(exercise.grammar()))
    return false;
  return std::ranges::all_of(exercise.questions, [&](PaperQuestion& question) {
    return chooseWord(exercise, question) && !checkQuestion(exercise, question);
  });
} catch (const Error&) {
  return false;
}

}  // namespace

std::size_t cellsOf(const PaperExercise& exercise) {
  const MarkOptions options{.method = exercise.method, .resolves = exercise.resolves};
  std::size_t cells = 0;
  for (const auto& [name, row] : rightRows(detail::sheet::Problem{exercise.grammar(), options}))
    cells += row.cells.size();
  return cells;
}

GrammarPool::GrammarPool(const PaperExercise& model, std::uint64_t seed,
                         const std::vector<PaperExercise>& earlier)
    : model_{model} {
  for (const ExerciseClass ofClass : model.draw->classes)
    stocks_.push_back({ofClass, sketchCandidates(ofClass, seed)});
  std::set<std::size_t> sizes;
  for (const PaperExercise& version : earlier) {
    sizes.insert(cellsOf(version));
    ++uses_[detail::fingerprintOf(version.grammar().indexed())];
    if (const auto ofClass = detail::firstClassOf(version.grammar(), model.draw->classes))
      ++std::ranges::find(stocks_, *ofClass, &Stock::ofClass)->taken;
  }
  const double size = sizes.empty()
                          ? richestSize()
                          : std::sqrt(static_cast<double>(*sizes.begin() * *sizes.rbegin()));
  for (Stock& stock : stocks_)
    std::erase_if(stock.candidates, [&](const Candidate& one) { return !isNear(one.cells, size); });
}

PaperExercise GrammarPool::take() {
  Stock& stock = *std::ranges::min_element(stocks_, {}, &Stock::taken);
  while (!stock.candidates.empty()) {
    const auto candidate = std::ranges::min_element(
        stock.candidates, {}, [&](const Candidate& one) { return uses_[one.fingerprint]; });
    if (!candidate->exercise) {
      candidate->exercise = exerciseOn(candidate->grammar);
      if (!completes(*candidate->exercise, stock.ofClass)) {
        stock.candidates.erase(candidate);
        continue;
      }
    }
    ++stock.taken;
    ++uses_[candidate->fingerprint];
    return *candidate->exercise;
  }
  throw Error{(stocks_.size() > 1 ? say::noEqualGrammars : say::noSuitableGrammar)(
      detail::keyOf(stock.ofClass), model_.draw->leastStates, model_.draw->mostStates)};
}

PaperExercise GrammarPool::exerciseOn(const Grammar& grammar) const {
  PaperExercise exercise = model_;
  exercise.draw.reset();
  exercise.file = fileOf(grammar);
  return exercise;
}

std::vector<GrammarPool::Candidate> GrammarPool::sketchCandidates(ExerciseClass ofClass,
                                                                  std::uint64_t seed) const {
  constexpr std::size_t mostTries = 60'000;
  constexpr std::size_t enough = 600;
  const ExerciseOptions options{ofClass, model_.draw->leastStates, model_.draw->mostStates};
  detail::Dice dice{detail::mix(seed, static_cast<std::uint64_t>(ofClass))};
  std::vector<Candidate> candidates;
  std::set<std::uint64_t> tried;
  for (std::size_t tries = 0; tries < mostTries && candidates.size() < enough; ++tries) {
    const std::optional<Grammar> grammar = detail::sketchGrammar(ofClass, dice);
    if (!grammar) continue;
    const std::uint64_t fingerprint = detail::fingerprintOf(grammar->indexed());
    if (!tried.insert(fingerprint).second || !detail::isOfClass(*grammar, ofClass) ||
        !detail::hasFairSize(*grammar, options) || !detail::isSound(*grammar))
      continue;
    // An LL(1) grammar is also in one of the LR classes.
    const auto isAlsoOf = [&](ExerciseClass other) {
      return other != ofClass && detail::isOfClass(*grammar, other);
    };
    if (std::ranges::any_of(model_.draw->classes, isAlsoOf)) continue;
    if (const PaperExercise exercise = exerciseOn(*grammar); suitsRewrites(exercise))
      candidates.push_back({*grammar, fingerprint, cellsOf(exercise)});
  }
  return candidates;
}

double GrammarPool::richestSize() const {
  std::set<double> sizes{1};
  for (const Stock& stock : stocks_) {
    for (const Candidate& candidate : stock.candidates)
      sizes.insert(
          {static_cast<double>(candidate.cells), static_cast<double>(candidate.cells) + 0.5});
  }
  return std::ranges::max(sizes, {}, [&](double size) {
    // The smallest count decides. If two sizes are equal on it, the next smallest decides.
    std::multiset<std::ptrdiff_t> counts;
    for (const Stock& stock : stocks_)
      counts.insert(std::ranges::count_if(
          stock.candidates, [&](const Candidate& one) { return isNear(one.cells, size); }));
    return std::vector(counts.begin(), counts.end());
  });
}

}  // namespace slr::papers
