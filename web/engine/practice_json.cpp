#include "practice_json.hpp"

#include "classroom/sheets/sheet_cursor.hpp"
#include "papers/posed_question.hpp"
#include "report/pages/mark_page.hpp"
#include "report/papers/statements.hpp"
#include "report/writers/grammar_writer.hpp"
#include "report/writers/paper_writer.hpp"
#include "screen.hpp"
#include "text/lines.hpp"
#include "text/quoting.hpp"
#include "wording/language.hpp"
#include "wording/sheet.hpp"

namespace slr::web {

using namespace report;
using papers::PaperExercise;
using papers::PaperQuestion;
using papers::QuestionId;

namespace {

/// Gives each symbol a name that no other symbol has, and that the marker reads back.
class Names {
 public:
  explicit Names(const Grammar& grammar) : grammar_{grammar} {}

  [[nodiscard]] std::string of(const Symbol& symbol) const {
    const std::string& name = symbol.name();
    const detail::IndexedGrammar& indexed = grammar_.indexed();
    const bool isShared = indexed.find(TerminalSymbol{name}) != detail::sheet::noSymbol &&
                          indexed.find(NonTerminalSymbol{name}) != detail::sheet::noSymbol;
    if (!isShared) return shown(symbol);
    return symbol.isTerminal() ? detail::quotedName(name) : "<" + name + ">";
  }

  template <class Symbols>
  [[nodiscard]] Json ofAll(const Symbols& symbols) const {
    Json names = Json::array();
    for (const Symbol& symbol : symbols) names.push_back(of(symbol));
    return names;
  }

 private:
  const Grammar& grammar_;
};

Json jsonOfGrammar(const GrammarFile& file) {
  const Grammar& grammar = file.grammar;
  const Names names{grammar};
  Json rules = Json::array();
  // The key of saved work has the names without quotes or brackets.
  Json plainRules = Json::array();
  for (const Rule& rule : grammar.rules()) {
    rules.push_back({{"head", names.of(rule.lhs())}, {"body", names.ofAll(rule.rhs())}});
    plainRules.push_back(Json::array({rule.lhs().name()}));
    for (const Symbol& symbol : rule.rhs()) plainRules.back().push_back(symbol.name());
  }
  return {{"start", names.of(grammar.startSymbol())},
          {"terminals", names.ofAll(columnsOf(grammar))},
          {"nonTerminals", names.ofAll(grammar.nonTerminals())},
          {"rules", std::move(rules)},
          {"identity", Json::array({grammar.startSymbol().name(), std::move(plainRules)})}};
}

Json jsonOfQuestion(const PaperExercise& exercise, QuestionId id, const Voice& voice) {
  const PaperQuestion& question = exercise.questions[id.question];
  Json bases = Json::array();
  for (QuestionId other{id.exercise, 0}; other.question < exercise.questions.size();
       ++other.question) {
    const PaperQuestion& base = exercise.questions[other.question];
    if (buildsOn(question, base) && base.kind->part < question.kind->part)
      bases.push_back(other.label());
  }
  Json json{{"label", id.label()},
            {"ask", question.name()},
            {"method", detail::keyOf(question.method)},
            {"statement", textsOf(statementOf(exercise, question, voice))},
            {"solution", textsOf(paragraphsOf(question.solution))},
            {"bases", std::move(bases)}};
  if (question.word) json["word"] = Names{exercise.grammar()}.ofAll(*question.word);
  return json;
}

Json jsonOfExercise(const PaperExercise& exercise, std::size_t index, const Voice& voice) {
  std::vector<Text> introduction = paragraphsOf(exercise.text);
  Json json{{"method", detail::keyOf(exercise.method)}, {"questions", Json::array()}};
  if (exercise.file) {
    for (const Text& sentence : conventionsOf(subjectOf(exercise), exercise, voice))
      introduction.push_back(sentence);
    json["grammar"] = jsonOfGrammar(*exercise.file);
  }
  json["introduction"] = textsOf(introduction);
  for (QuestionId id{index, 0}; id.question < exercise.questions.size(); ++id.question)
    json["questions"].push_back(jsonOfQuestion(exercise, id, voice));
  return json;
}

/// Adds the answer and the row that a line shows, unless the line is a heading or is 0.
Json withRow(Json json, int line, const papers::AnswerSheet& sheet) {
  if (line == 0 || sheet.line(line).isHeading) return json;
  json["answer"] = sheet.line(line).answer;
  json["row"] = sheet.line(line).row;
  return json;
}

}  // namespace

Json jsonOfForm(const papers::Paper& paper, const Voice& voice) {
  Json json{{"title", titleOf(paper, voice).plain()},
            {"code", paper.code()},
            {"introduction", textsOf(paragraphsOf(paper.text))}};
  for (std::size_t index = 0; index < paper.exercises.size(); ++index)
    json["exercises"].push_back(jsonOfExercise(paper.exercises[index], index, voice));
  return json;
}

Json jsonOfSource(const papers::Paper& paper) {
  Json json{{"text", tomlOf(paper)}, {"grammars", Json::array()}};
  if (paper.language) json["lang"] = detail::languageCode(*paper.language);
  if (paper.student) json["student"] = {{"id", paper.student->id}, {"name", paper.student->name}};
  for (const PaperExercise& exercise : paper.exercises) {
    const std::optional<GrammarFile>& file = exercise.file;
    json["grammars"].push_back(
        file ? detail::writeGrammar(file->grammar, papers::fileOf(file->grammar)).text : "");
  }
  return json;
}

Json jsonOfMarks(const papers::Paper& paper, QuestionId id, const papers::AnswerSheet& sheet,
                 const papers::QuestionMarks& marks, const Voice& voice) {
  const Language language = voice.language();
  const auto& [part, earned, total] = marks.marks.parts.at(0);
  Json json{{"earned", earned}, {"total", total}};
  for (const char* list : {"mistakes", "unread", "remarks", "key", "keyHeader", "trees"})
    json[list] = Json::array();
  for (const Mistake& mistake : marks.marks.mistakes)
    json["mistakes"].push_back(
        withRow(report::jsonOf(mistake, false, language), mistake.line, sheet));
  for (const Marks::Unread& unread : marks.marks.unread)
    json["unread"].push_back(
        withRow(report::jsonOf(unread, language), unread.position.line, sheet));
  // A form has no room for remarks, so a line that was read as prose is reported too.
  for (const int line : marks.ignoredLines) {
    const std::string text = detail::sheet::quotedPart(
        detail::trimmed(detail::toCodePoints(detail::lineOf(sheet.text, line))));
    json["unread"].push_back(
        withRow(report::jsonOf(Marks::Unread{part, {line, 1}, say::lineIsNoAnswer(text)}, language),
                line, sheet));
  }
  for (const Message& remark : marks.marks.remarks)
    json["remarks"].push_back(remark.text(language));
  // The mistakes in a set or a table come with their corrections, unless a whole state is missing.
  const bool lacksState =
      std::ranges::count(marks.marks.mistakes, Mistake::Kind::MissingState, &Mistake::kind) > 0;
  if (marks.marks.isCorrect() || (part < SheetPart::Trace && !lacksState)) return json;
  const papers::AnswerForm key =
      formOf(paper.exercises[id.exercise], paper[id], papers::Filling::Key, language);
  if (key.trees.empty()) json["key"] = key.rows;
  json["keyHeader"] = key.header;
  json["trees"] = key.trees;
  return json;
}

}  // namespace slr::web
