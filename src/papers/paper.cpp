#include "papers/paper.hpp"

#include <cmath>

#include "text/numbers.hpp"

namespace slr::papers {

double PaperExercise::points() const {
  double sum = 0;
  for (const PaperQuestion& question : questions) sum += question.points;
  return rounded(sum);
}

std::optional<QuestionId> questionLabelled(std::string_view label) {
  if (label.starts_with('Q') || label.starts_with('q')) label.remove_prefix(1);
  const std::size_t dot = label.find('.');
  if (dot == std::string_view::npos) return std::nullopt;
  const std::size_t exercise = detail::wholeNumberIn(label.substr(0, dot)).value_or(0);
  const std::size_t question = detail::wholeNumberIn(label.substr(dot + 1)).value_or(0);
  if (exercise == 0 || question == 0) return std::nullopt;
  return QuestionId{exercise - 1, question - 1};
}

double Paper::points() const {
  double sum = 0;
  for (const PaperExercise& exercise : exercises) sum += exercise.points();
  return rounded(sum);
}

std::vector<QuestionId> Paper::questionIds() const {
  std::vector<QuestionId> ids;
  for (std::size_t exercise = 0; exercise < exercises.size(); ++exercise) {
    for (QuestionId id{exercise, 0}; has(id); ++id.question) ids.push_back(id);
  }
  return ids;
}

std::string Paper::code() const {
  // The 32-bit FNV-1a hash of the names, each followed by a line break.
  std::uint32_t hash = 0x811C9DC5;
  const auto add = [&](std::string_view name) {
    for (const char byte : std::string{name} + '\n')
      hash = (hash ^ static_cast<unsigned char>(byte)) * 0x01000193;
  };
  for (const PaperExercise& exercise : exercises) {
    for (const Rule& rule : exercise.file ? exercise.grammar().rules() : std::vector<Rule>{}) {
      add(rule.lhs().name());
      for (const Symbol& symbol : rule.rhs()) add(symbol.name());
      add("");
    }
    for (const PaperQuestion& question : exercise.questions) {
      add(question.name());
      for (const TerminalSymbol& terminal : question.word.value_or(Word{})) add(terminal.name());
    }
  }
  return fmt::format("{:08x}", hash);
}

std::optional<Paper> withWordingOf(const Paper& revised, Paper paper) {
  if (revised.questionIds() != paper.questionIds()) return std::nullopt;
  paper.title = revised.title;
  paper.language = revised.language;
  paper.text = revised.text;
  paper.scale = revised.scale;
  for (const QuestionId id : paper.questionIds()) {
    PaperExercise& exercise = paper.exercises[id.exercise];
    PaperQuestion& question = exercise.questions[id.question];
    if (question.kind != revised[id].kind) return std::nullopt;
    exercise.text = revised.exercises[id.exercise].text;
    question.points = revised[id].points;
    question.text = revised[id].text;
    question.solution = revised[id].solution;
  }
  return paper;
}

GrammarFile fileOf(const Grammar& grammar) {
  return {.grammar = grammar,
          .lexer = Lexer{grammar.terminals()},
          .notation = Notation::Course,
          .diagnostics = {},
          .text = {},
          .rulePositions = std::vector<Position>(grammar.rules().size()),
          .asWritten = grammar,
          .patterns = {},
          .expectedShiftReduce = {},
          .expectedReduceReduce = {}};
}

double rounded(double points) { return std::round(points * 100) / 100; }

std::string textOfPoints(double points, Language language) {
  std::string text = fmt::format("{}", rounded(points));
  if (language == Language::French) std::ranges::replace(text, '.', ',');
  return text;
}

}  // namespace slr::papers
