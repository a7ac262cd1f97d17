#pragma once

// A paper is a problem sheet, a homework or an exam: exercises, their questions, and the points.

#include <slr/classroom/exercises.hpp>
#include <slr/reader/grammar_reader.hpp>

#include "classroom/questions/question.hpp"

namespace slr::papers {

using detail::sheet::AnswerForm;
using detail::sheet::Filling;
using Word = std::vector<TerminalSymbol>;

struct Student {
  std::string id;
  std::string name;

  /// The name, with the id in parentheses.
  [[nodiscard]] std::string label() const {
    return name.empty() ? id : fmt::format("{} ({})", name, id);
  }
};

struct PaperQuestion {
  /// Null for a free-text question, which the teacher marks.
  const detail::sheet::Question* kind;
  Method method;
  double points;
  std::optional<Word> word{};
  /// Whether slr chose the word, because the file gives none.
  bool isWordChosen = false;
  /// The teacher's words in the question, and in its solution.
  std::string text{};
  std::string solution{};

  /// The value of `ask`.
  [[nodiscard]] std::string_view name() const { return kind == nullptr ? "text" : kind->name; }
};

/// How the grammars of an exercise are generated.
struct Draw {
  std::vector<ExerciseClass> classes;
  std::size_t leastStates;
  std::size_t mostStates;
  std::uint64_t seed;
};

struct PaperExercise {
  /// Missing if it is still to be drawn, or if all the questions are free text.
  std::optional<GrammarFile> file{};
  std::optional<Draw> draw{};
  /// Whether each student gets the grammar with other names and another order of rules.
  bool varies = false;
  Method method = Method::SLR;
  bool resolves = false;
  std::string text{};
  std::vector<PaperQuestion> questions{};
  /// Where the exercise starts in the paper's file.
  Position position{};

  [[nodiscard]] const Grammar& grammar() const { return file.value().grammar; }
  [[nodiscard]] double points() const;
};

/// A question of a paper. Both indices count from 0.
struct QuestionId {
  std::size_t exercise;
  std::size_t question;

  /// `1.3`, as the paper prints it.
  [[nodiscard]] std::string label() const {
    return fmt::format("{}.{}", exercise + 1, question + 1);
  }
  friend auto operator<=>(const QuestionId&, const QuestionId&) = default;
};

/// Reads a label such as `1.3` or `Q1.3`.
std::optional<QuestionId> questionLabelled(std::string_view label);

struct Paper {
  std::string title{};
  std::optional<Language> language{};
  std::string text{};
  /// What the grade is out of, if not the sum of the points.
  std::optional<double> scale{};
  /// Set on the papers of an exam folder.
  std::optional<Student> student{};
  std::vector<PaperExercise> exercises{};

  [[nodiscard]] double points() const;
  [[nodiscard]] double outOf() const { return scale.value_or(points()); }
  [[nodiscard]] std::vector<QuestionId> questionIds() const;
  [[nodiscard]] bool has(QuestionId id) const {
    return id.exercise < exercises.size() && id.question < exercises[id.exercise].questions.size();
  }
  [[nodiscard]] const PaperQuestion& operator[](QuestionId id) const {
    return exercises.at(id.exercise).questions.at(id.question);
  }
  /// Identifies the grammars and the questions, but not the points or the teacher's words. Answer
  /// files hold it, so its definition must not change.
  [[nodiscard]] std::string code() const;
};

/// Returns `paper` with the title, the texts and the points of `revised`, or nothing if the two do
/// not have the same kinds of questions in the same order.
std::optional<Paper> withWordingOf(const Paper& revised, Paper paper);

/// A grammar that was not read from a text.
GrammarFile fileOf(const Grammar& grammar);

/// Points are counted in hundredths.
double rounded(double points);
/// `1.5`, or `1,5` in French.
std::string textOfPoints(double points, Language language = Language::English);

}  // namespace slr::papers
