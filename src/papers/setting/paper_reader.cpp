#include "papers/setting/paper_reader.hpp"

#include <fmt/ranges.h>

#include "analysis/word_input.hpp"
#include "classroom/exercises/assignments.hpp"
#include "papers/posed_question.hpp"
#include "papers/setting/toml_value.hpp"
#include "text/unicode/characters.hpp"
#include "wording/command.hpp"
#include "wording/language.hpp"
#include "wording/paper.hpp"

namespace slr::papers {
namespace {

constexpr double mostPoints = 10'000;

/// Returns the index of the name that a value gives.
std::size_t choiceOf(const TomlValue& value, const std::vector<std::string_view>& names) {
  const auto found = std::ranges::find(names, detail::inSmallLetters(value.string()));
  if (found == names.end())
    value.refuse(
        say::notAChoice(value.key(), value.string(), fmt::format("{}", fmt::join(names, ", "))));
  return static_cast<std::size_t>(found - names.begin());
}

/// Returns the entry of a list whose `key` the value gives.
template <class Entries>
auto entryOf(const TomlValue& value, const Entries& entries) {
  std::vector<std::string_view> keys;
  keys.reserve(entries.size());
  for (const auto& entry : entries) keys.push_back(entry.key);
  return entries.at(choiceOf(value, keys));
}

Method methodIn(const TomlValue& table, Method otherwise) {
  const std::optional<TomlValue> value = table.find("method");
  return value ? entryOf(*value, detail::allMethods).method : otherwise;
}

const detail::sheet::Question* kindOf(const TomlValue& value) {
  const detail::sheet::Questions& all = detail::sheet::allQuestions();
  std::vector<std::string_view> names;
  for (const detail::sheet::Question* question : all) names.push_back(question->name);
  names.emplace_back("text");
  const std::size_t index = choiceOf(value, names);
  return index < all.size() ? all[index] : nullptr;
}

/// Runs `work`, and reports its Error at a value.
template <class Work>
auto blaming(const TomlValue& value, Work work) try {
  return work();
} catch (const Error& error) {
  value.refuse(error.message());
}

/// A word is a text, or a list of the names of terminals.
Word wordOf(const TomlValue& value, const GrammarFile& file) {
  if (value.isString())
    return blaming(value, [&] { return detail::terminalsIn(value.string(), file.lexer); });
  Word word;
  for (const TomlValue& name : value.list()) {
    if (std::ranges::count(file.grammar.terminals(), word.emplace_back(name.string())) == 0)
      name.refuse(say::wordHasNoTerminal(name.string()));
  }
  return word;
}

Draw drawOf(const TomlValue& table, Method method) {
  table.expectKeys({"class", "states", "seed"});
  const ExerciseOptions usual;
  Draw draw{{}, usual.leastStates, usual.mostStates, usual.seed};
  if (const auto classes = table.find("class")) {
    for (const TomlValue& name : classes->list())
      draw.classes.push_back(entryOf(name, detail::allAssignments).ofClass);
  }
  if (draw.classes.empty())
    draw.classes = {
        std::ranges::find(detail::allAssignments, method, &detail::Assignment::method)->ofClass};
  if (const auto states = table.find("states")) {
    const std::string text =
        states->isString() ? states->string() : std::to_string(states->wholeNumber());
    std::tie(draw.leastStates, draw.mostStates) =
        blaming(*states, [&] { return detail::rangeOfStates(text); });
  }
  if (const auto seed = table.find("seed")) draw.seed = seed->wholeNumber();
  return draw;
}

class ExerciseReader {
 public:
  ExerciseReader(const TomlValue& table, const PaperReading& reading)
      : table_{table}, reading_{reading} {}

  PaperExercise read() && {
    for (const char* key : {"title", "lang", "out_of"}) {
      if (const auto misplaced = table_.find(key)) misplaced->refuse(say::keyIsMisplaced(key));
    }
    table_.expectKeys(
        {"grammar", "file", "draw", "vary", "method", "resolve", "text", "questions"});
    exercise_.position = table_.position();
    exercise_.method = methodIn(table_, Method::SLR);
    exercise_.text = table_.stringAt("text");
    if (const auto resolve = table_.find("resolve")) exercise_.resolves = resolve->boolean();
    readSource();
    const std::vector<TomlValue> tables = table_.at("questions").list();
    if (tables.empty()) table_.at("questions").refuse(say::noQuestions());
    for (const TomlValue& table : tables) exercise_.questions.push_back(questionOf(table));
    for (std::size_t index = 0; exercise_.file && index < tables.size(); ++index)
      complete(exercise_.questions[index], tables[index]);
    return std::move(exercise_);
  }

 private:
  void readSource() {
    const auto grammar = table_.find("grammar");
    const auto file = table_.find("file");
    const auto draw = table_.find("draw");
    if ((grammar && file) || (draw && (grammar || file)))
      (draw ? draw : file)->refuse(say::twoSources());
    if (grammar) exercise_.file = grammarOf(*grammar);
    if (file) exercise_.file = blaming(*file, [&] { return reading_.readFile(file->string()); });
    if (draw) exercise_.draw = drawOf(*draw, exercise_.method);
    if (const auto vary = table_.find("vary")) {
      exercise_.varies = vary->boolean();
      if (exercise_.varies && !exercise_.file) vary->refuse(say::varyNeedsGrammar());
    }
  }

  [[nodiscard]] GrammarFile grammarOf(const TomlValue& value) const {
    const std::string text = value.string();
    try {
      GrammarFile file = readGrammar(text, reading_.options);
      for (const auto& [severity, position, message] : file.diagnostics)
        reading_.tell({severity, value.positionOf(position), message});
      return file;
    } catch (const ReadError& error) {
      value.refuseAt(value.positionOf(error.position()), error.message());
    } catch (const Error& error) {
      value.refuse(error.message());
    }
  }

  [[nodiscard]] PaperQuestion questionOf(const TomlValue& table) const {
    table.expectKeys({"ask", "points", "word", "method", "text", "solution"});
    const auto points = table.find("points");
    PaperQuestion question{.kind = kindOf(table.at("ask")),
                           .method = methodIn(table, exercise_.method),
                           .points = points ? rounded(points->number(mostPoints)) : 1,
                           .text = table.stringAt("text"),
                           .solution = table.stringAt("solution")};
    if (question.kind == nullptr && question.text.empty()) table.refuse(say::missingKey("text"));
    if (question.kind != nullptr && !exercise_.file && !exercise_.draw)
      table_.refuse(say::noSource());
    if (const auto word = table.find("word")) {
      if (question.kind == nullptr || !question.kind->takesWord())
        word->refuse(say::questionTakesNoWord(question.name()));
      if (!exercise_.file) word->refuse(say::wordOfDrawnGrammar());
      question.word = wordOf(*word, *exercise_.file);
    }
    return question;
  }

  void complete(PaperQuestion& question, const TomlValue& table) {
    const std::optional<Message> weakness = blaming(table.find("word").value_or(table), [&] {
      chooseWord(exercise_, question);
      return checkQuestion(exercise_, question);
    });
    if (weakness) reading_.tell({Diagnostic::Severity::Warning, table.position(), *weakness});
  }

  const TomlValue& table_;
  const PaperReading& reading_;
  PaperExercise exercise_;
};

}  // namespace

Paper readPaper(std::string_view text, const PaperReading& reading) {
  const toml::table root = parseToml(text);
  const TomlValue table{root, "", text};
  Paper paper;
  if (const auto language = table.find("lang")) {
    const std::vector<std::string_view> codes{"en", "fr"};
    paper.language = detail::languageWithCode(codes[choiceOf(*language, codes)]);
    reading.noteLanguage(*paper.language);
  }
  table.expectKeys({"title", "lang", "text", "out_of", "student", "exercise"});
  paper.title = table.stringAt("title");
  paper.text = table.stringAt("text");
  if (const auto student = table.find("student")) {
    student->expectKeys({"id", "name"});
    paper.student = {student->at("id").string(), student->stringAt("name")};
  }
  if (const auto exercises = table.find("exercise")) {
    for (const TomlValue& exercise : exercises->list())
      paper.exercises.push_back(ExerciseReader{exercise, reading}.read());
  }
  if (paper.exercises.empty()) table.refuse(say::noExercises());
  if (const auto scale = table.find("out_of")) {
    paper.scale = rounded(scale->number(mostPoints));
    if (paper.outOf() == 0 || paper.points() == 0) scale->refuse(say::nothingToScale());
  }
  return paper;
}

}  // namespace slr::papers
