#include "report/writers/paper_writer.hpp"

#include <fmt/ranges.h>

#include "classroom/exercises/assignments.hpp"
#include "report/model/text.hpp"
#include "report/writers/grammar_writer.hpp"
#include "text/lines.hpp"
#include "wording/language.hpp"

namespace slr::report {
namespace {

std::string tomlString(std::string_view text) {
  std::string quoted = "\"";
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') quoted += '\\';
    const bool isControl = static_cast<unsigned char>(byte) < ' ' || byte == '\x7F';
    quoted += byte == '\n' ? "\\n"
              : isControl  ? fmt::format("\\u{:04X}", static_cast<int>(byte))
                           : std::string{byte};
  }
  return quoted + "\"";
}

/// A grammar is written line by line, unless it needs escapes.
std::string tomlLines(const std::string& text) {
  const bool isLiteral = text.find("'''") == std::string::npos &&
                         std::ranges::all_of(detail::splitLines(text), [](std::string_view line) {
                           return visible(line) == line;
                         });
  return isLiteral ? "'''\n" + text + "'''" : tomlString(text);
}

/// The `key = value` pairs of one table.
class TomlPairs {
 public:
  template <class Value>
  void add(std::string_view key, const Value& value) {
    pairs_.push_back(fmt::format("{} = {}", key, value));
  }
  /// Leaves out an empty text.
  void addText(std::string_view key, std::string_view text) {
    if (!text.empty()) add(key, tomlString(text));
  }
  void addList(std::string_view key, const std::vector<std::string>& values) {
    add(key, fmt::format("[{}]", fmt::join(values, ", ")));
  }

  [[nodiscard]] std::string inBraces() const {
    return fmt::format("{{ {} }}", fmt::join(pairs_, ", "));
  }
  [[nodiscard]] std::string asLines() const { return fmt::format("{}\n", fmt::join(pairs_, "\n")); }

 private:
  std::vector<std::string> pairs_;
};

std::string tomlOfQuestion(const papers::PaperQuestion& question, Method usual) {
  TomlPairs pairs;
  pairs.addText("ask", question.name());
  pairs.add("points", question.points);
  if (question.method != usual) pairs.addText("method", detail::keyOf(question.method));
  if (question.word) {
    std::vector<std::string> names;
    for (const TerminalSymbol& terminal : *question.word)
      names.push_back(tomlString(terminal.name()));
    pairs.addList("word", names);
  }
  pairs.addText("text", question.text);
  pairs.addText("solution", question.solution);
  return pairs.inBraces();
}

std::string tomlOfDraw(const papers::Draw& draw) {
  std::vector<std::string> classes;
  classes.reserve(draw.classes.size());
  for (const ExerciseClass ofClass : draw.classes)
    classes.push_back(tomlString(detail::keyOf(ofClass)));
  TomlPairs pairs;
  pairs.addList("class", classes);
  pairs.addText("states", fmt::format("{}-{}", draw.leastStates, draw.mostStates));
  pairs.add("seed", draw.seed);
  return pairs.inBraces();
}

std::string tomlOfExercise(const papers::PaperExercise& exercise) {
  TomlPairs pairs;
  if (exercise.file)
    pairs.add(
        "grammar",
        tomlLines(
            detail::writeGrammar(exercise.grammar(), papers::fileOf(exercise.grammar())).text));
  if (exercise.draw) pairs.add("draw", tomlOfDraw(*exercise.draw));
  if (exercise.varies) pairs.add("vary", true);
  pairs.addText("method", detail::keyOf(exercise.method));
  if (exercise.resolves) pairs.add("resolve", true);
  pairs.addText("text", exercise.text);
  std::string questions;
  for (const papers::PaperQuestion& question : exercise.questions)
    questions += "  " + tomlOfQuestion(question, exercise.method) + ",\n";
  pairs.add("questions", "[\n" + questions + "]");
  return "\n[[exercise]]\n" + pairs.asLines();
}

}  // namespace

std::string tomlOf(const papers::Paper& paper) {
  TomlPairs pairs;
  pairs.addText("title", paper.title);
  if (paper.language) pairs.addText("lang", detail::languageCode(*paper.language));
  pairs.addText("text", paper.text);
  if (paper.scale) pairs.add("out_of", *paper.scale);
  if (paper.student) {
    TomlPairs student;
    student.addText("id", paper.student->id);
    student.addText("name", paper.student->name);
    pairs.add("student", student.inBraces());
  }
  std::string text = pairs.asLines();
  for (const papers::PaperExercise& exercise : paper.exercises) text += tomlOfExercise(exercise);
  return text;
}

}  // namespace slr::report
