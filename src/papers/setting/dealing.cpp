#include "papers/setting/dealing.hpp"

#include "classroom/exercises/grammar_fitness.hpp"
#include "grammar/hash.hpp"
#include "papers/posed_question.hpp"
#include "papers/setting/grammar_pool.hpp"
#include "papers/setting/varying.hpp"

namespace slr::papers {
namespace {

/// Returns `count` versions of the exercise at `index`, whose grammars differ from each other and
/// from the earlier ones as far as that is possible.
std::vector<PaperExercise> versionsOf(const PaperExercise& model, std::size_t index,
                                      std::size_t count,
                                      const std::vector<PaperExercise>& earlier) try {
  constexpr int mostTries = 50;
  const std::uint64_t seed = detail::mix(model.draw ? model.draw->seed : 0, index);
  std::optional<GrammarPool> pool;
  if (model.draw) pool.emplace(model, seed, earlier);
  std::set<std::vector<Rule>> taken;
  for (const PaperExercise& version : earlier) taken.insert(version.grammar().rules());

  detail::Dice dice{detail::mix(seed, earlier.size())};
  std::vector<PaperExercise> versions;
  while (versions.size() < count) {
    PaperExercise version = pool ? pool->take() : varied(model, dice);
    for (int tries = 0; tries < mostTries && !taken.insert(version.grammar().rules()).second;
         ++tries)
      version = varied(version, dice);
    versions.push_back(std::move(version));
  }
  // The classes were taken in turn, so a student's place on the roster would give away the verdict.
  dice.shuffle(versions);
  return versions;
} catch (const Error& error) {
  throw ReadError{error.message(), model.position, ""};
}

void widen(Balance::Range& range, std::size_t value) {
  range = {std::min(range.first, value), std::max(range.second, value)};
}

}  // namespace

std::vector<Paper> dealPapers(const Paper& model, const std::vector<Student>& students,
                              const std::vector<Paper>& earlier) {
  std::vector<Paper> papers(students.size(), model);
  for (std::size_t student = 0; student < students.size(); ++student)
    papers[student].student = students[student];
  for (std::size_t index = 0; index < model.exercises.size() && !students.empty(); ++index) {
    const PaperExercise& exercise = model.exercises[index];
    if (!exercise.draw && !exercise.varies) continue;
    std::vector<PaperExercise> given;
    given.reserve(earlier.size());
    for (const Paper& paper : earlier) given.push_back(paper.exercises[index]);
    auto paper = papers.begin();
    for (PaperExercise& version : versionsOf(exercise, index, papers.size(), given))
      paper++->exercises[index] = std::move(version);
  }
  return papers;
}

Paper withGrammarsDrawn(Paper model) {
  for (std::size_t index = 0; index < model.exercises.size(); ++index) {
    PaperExercise& exercise = model.exercises[index];
    if (exercise.draw) exercise = versionsOf(exercise, index, 1, {}).front();
  }
  return model;
}

std::vector<Balance> balanceOf(const Paper& model, const std::vector<Paper>& papers) {
  std::vector<Balance> balances;
  for (std::size_t index = 0; index < model.exercises.size(); ++index) {
    const std::optional<Draw>& draw = model.exercises[index].draw;
    if (!draw && !model.exercises[index].varies) continue;
    const std::vector<ExerciseClass> classes = draw ? draw->classes : std::vector<ExerciseClass>{};
    Balance& balance = balances.emplace_back(Balance{index});
    std::set<std::vector<Rule>> grammars;
    std::set<std::uint64_t> structures;
    for (const Paper& paper : papers) {
      const PaperExercise& exercise = paper.exercises[index];
      grammars.insert(exercise.grammar().rules());
      structures.insert(detail::fingerprintOf(exercise.grammar().indexed()));
      widen(balance.cells, cellsOf(exercise));
      for (QuestionId id{index, 0}; paper.has(id); ++id.question) {
        if (paper[id].word)
          widen(balance.steps.try_emplace(id, SIZE_MAX, 0).first->second,
                marksOf(exercise, paper[id]));
      }
      if (const auto ofClass = detail::firstClassOf(exercise.grammar(), classes))
        ++balance.classes[*ofClass];
    }
    balance.grammars = grammars.size();
    balance.structures = structures.size();
  }
  return balances;
}

}  // namespace slr::papers
