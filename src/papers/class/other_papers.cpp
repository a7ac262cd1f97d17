#include "papers/class/other_papers.hpp"

#include "papers/posed_question.hpp"
#include "text/lines.hpp"

namespace slr::papers {
namespace {

/// Each run of eight characters of a text, without the spaces, the separators, the arrows and the
/// dots, which every student writes differently.
std::set<std::uint64_t> fragmentsOf(std::string_view text) {
  constexpr std::string_view ignored = "|,{}:=->.&";
  std::set<std::uint64_t> fragments;
  std::uint64_t window = 0;
  for (const char byte : text) {
    if (byte <= ' ' || byte > '~' || ignored.find(byte) != std::string_view::npos) continue;
    window = window << 8U | static_cast<unsigned char>(byte);
    fragments.insert(window);
  }
  return fragments;
}

std::string keyTextOf(const PaperExercise& exercise, Language language) {
  std::string text;
  for (const PaperQuestion& question : exercise.questions) {
    const AnswerForm key = formOf(exercise, question, Filling::Key, language);
    for (const std::string& title : key.header) text += title;
    for (const AnswerForm::Row& row : key.rows) {
      for (const std::string& cell : row) text += cell;
    }
  }
  return text;
}

int percentOf(const ExerciseMarks& marks) {
  const auto [earned, total] = marks.score();
  return static_cast<int>(100 * earned / total);
}

}  // namespace

std::optional<OtherPaperFinder::Fit> OtherPaperFinder::find(std::size_t student,
                                                            std::size_t exercise,
                                                            const ExerciseMarks& marks) {
  // A few marks, such as a verdict and a set, can fit another paper by chance.
  constexpr int leastGainInPercent = 25;
  constexpr std::size_t leastGainInMarks = 8;
  if (!marks.hasAnswers() || percentOf(marks) > 100 - leastGainInPercent) return std::nullopt;
  std::optional<Fit> best;
  for (const std::size_t other : likeliestFor(student, exercise, marks.source->sheet)) {
    const ExerciseMarks fit = markExercise(papers_[other], exercise, marks.source, limits_);
    if (percentOf(fit) >= percentOf(marks) + leastGainInPercent &&
        fit.score().first >= marks.score().first + leastGainInMarks &&
        (!best || percentOf(fit) > best->percent))
      best = {other, percentOf(fit), percentOf(marks)};
  }
  return best;
}

const OtherPaperFinder::Index& OtherPaperFinder::indexOf(std::size_t exercise) {
  const auto [index, isNew] = indices_.try_emplace(exercise);
  for (std::size_t student = 0; isNew && student < papers_.size(); ++student) {
    const Paper& paper = papers_[student];
    for (const std::uint64_t fragment : fragmentsOf(
             keyTextOf(paper.exercises[exercise], paper.language.value_or(Language::English))))
      index->second[fragment].push_back(student);
  }
  return index->second;
}

std::vector<std::size_t> OtherPaperFinder::likeliestFor(std::size_t student, std::size_t exercise,
                                                        const AnswerSheet& sheet) {
  constexpr std::size_t mostTried = 3;
  constexpr std::size_t mostSharing = 40;
  const auto differs = [&](const Paper& other) {
    return other.exercises[exercise].grammar().rules() !=
           papers_[student].exercises[exercise].grammar().rules();
  };
  if (std::ranges::none_of(papers_, differs)) return {};

  std::string text;
  auto line = sheet.lines.begin();
  for (const std::string_view content : detail::splitLines(sheet.text)) {
    if (line->owner.exercise == exercise && !line->isOnlyHeading && !content.starts_with("//"))
      text += content;
    ++line;
  }
  const Index& index = indexOf(exercise);
  std::map<std::size_t, double> weights;
  for (const std::uint64_t fragment : fragmentsOf(text)) {
    const auto found = index.find(fragment);
    if (found == index.end() || found->second.size() > mostSharing) continue;
    for (const std::size_t other : found->second)
      weights[other] += 1 / static_cast<double>(found->second.size());
  }
  std::vector<std::size_t> students;
  for (const auto& [other, weight] : weights) {
    if (weight > (weights.contains(student) ? weights.at(student) : 0)) students.push_back(other);
  }
  std::ranges::stable_sort(students, std::greater{},
                           [&](std::size_t other) { return weights.at(other); });
  students.resize(std::min(students.size(), mostTried));
  return students;
}

}  // namespace slr::papers
