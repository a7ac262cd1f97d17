#include "papers/answers/paper_marks.hpp"

#include "wording/paper.hpp"

namespace slr::papers {
namespace {

/// If a question without a heading lost marks, its answer may be in a line that no question could
/// read.
void blameUnheadedProse(ExerciseMarks& marks, std::size_t exercise) {
  std::vector<QuestionMarks*> unheaded;
  for (QuestionId id{exercise, 0}; id.question < marks.questions.size(); ++id.question) {
    QuestionMarks& question = marks.questions[id.question];
    if (!question.marks.parts.empty() && !marks.source->sheet.headings.contains(id))
      unheaded.push_back(&question);
  }
  const auto wrong = std::ranges::find_if(
      unheaded, [](const QuestionMarks* one) { return !one->marks.isCorrect(); });
  if (wrong == unheaded.end()) return;
  for (const int line : (*wrong)->unheadedProse) {
    if (std::ranges::all_of(
            unheaded, [&](const QuestionMarks* one) { return one->unheadedProse.contains(line); }))
      (*wrong)->ignoredLines.insert(line);
  }
}

}  // namespace

bool ExerciseMarks::hasAnswers() const {
  return std::ranges::any_of(questions, [](const QuestionMarks& question) {
    return question.isAnswered && !question.marks.parts.empty();
  });
}

std::pair<std::size_t, std::size_t> ExerciseMarks::score() const {
  std::pair<std::size_t, std::size_t> sum;
  for (const QuestionMarks& question : questions) {
    for (const auto& [part, earned, total] : question.marks.parts)
      sum = {sum.first + earned, sum.second + total};
  }
  return sum;
}

ExerciseMarks markExercise(const Paper& paper, std::size_t index, const SharedSheet& source,
                           const MarkOptions& limits) {
  ExerciseMarks marks{source, {}};
  for (QuestionId id{index, 0}; paper.has(id); ++id.question)
    marks.questions.push_back(markQuestion(paper.exercises[index], id, source->sheet, limits));
  blameUnheadedProse(marks, index);
  return marks;
}

std::optional<double> PaperMarks::pointsOf(QuestionId id) const {
  if (const std::optional<double> ruled = rulingOn(id).points) return ruled;
  if (!hasSheet()) return std::nullopt;
  const PaperQuestion& question = (*paper)[id];
  if (question.kind != nullptr) return rounded(question.points * (*this)[id].marks.score());
  return (*this)[id].isAnswered && question.points > 0 ? std::nullopt : std::optional{0.0};
}

double PaperMarks::sum() const {
  double points = 0;
  for (const QuestionId id : paper->questionIds()) points += pointsOf(id).value_or(0);
  return rounded(points);
}

std::optional<double> PaperMarks::grade() const {
  if (rulingOnTotal.points) return rulingOnTotal.points;
  const auto hasPoints = [](const auto& ruling) { return ruling.second.points.has_value(); };
  if (!hasSheet() && std::ranges::none_of(rulings, hasPoints)) return std::nullopt;
  return paper->scale ? rounded(sum() * *paper->scale / paper->points()) : sum();
}

bool PaperMarks::isProvisional() const {
  return hasSheet() && !rulingOnTotal.points &&
         std::ranges::any_of(paper->questionIds(), [&](QuestionId id) { return !pointsOf(id); });
}

bool PaperMarks::isCorrect() const {
  return hasSheet() && std::ranges::all_of(paper->questionIds(), [&](QuestionId id) {
           return (*this)[id].marks.isCorrect();
         });
}

PaperMarks markPaper(const Paper& paper, const std::vector<SharedSheet>& sheets,
                     const MarkOptions& limits) {
  PaperMarks marks{&paper};
  for (std::size_t index = 0; index < paper.exercises.size() && !sheets.empty(); ++index) {
    ExerciseMarks& chosen =
        marks.exercises.emplace_back(markExercise(paper, index, sheets.back(), limits));
    for (auto earlier = sheets.rbegin() + 1; earlier != sheets.rend() && !chosen.hasAnswers();
         ++earlier) {
      ExerciseMarks other = markExercise(paper, index, *earlier, limits);
      if (other.hasAnswers()) chosen = std::move(other);
    }
  }
  return marks;
}

std::optional<Message> missingHeadings(const Paper& paper, const AnswerSheet& sheet) {
  const auto isOfExercise = [](QuestionId heading) {
    return heading.question == AnswerSheet::none;
  };
  if (paper.exercises.size() < 2 || std::ranges::any_of(sheet.headings, isOfExercise))
    return std::nullopt;
  return say::noExerciseHeadings();
}

}  // namespace slr::papers
