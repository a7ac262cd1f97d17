#include "report/papers/paper_page.hpp"

#include "report/pages/blank_page.hpp"
#include "report/papers/statements.hpp"
#include "report/papers/worked_answer.hpp"
#include "report/writers/grammar_writer.hpp"
#include "wording/paper.hpp"

namespace slr::report {

using papers::AnswerForm;
using papers::Paper;
using papers::PaperExercise;
using papers::PaperQuestion;
using papers::QuestionId;

namespace {

AnswerSpace spaceFor(const AnswerForm& form, QuestionId id, const Voice& voice) {
  using enum AnswerSpace::Shape;
  AnswerSpace space{.shape = form.shape == AnswerForm::Shape::Grid    ? Grid
                             : form.shape == AnswerForm::Shape::Lines ? Area
                             : form.hasLongValues                     ? Boxes
                                                                      : Lines,
                    .question = id.label(),
                    .help = voice(form.help),
                    .header = form.header,
                    .isOpenEnded = form.isOpenEnded,
                    .choices = form.choices};
  for (const AnswerForm::Row& row : form.rows) space.labels.push_back(row.front());
  return space;
}

Text titleOfDocument(const PaperResult& result, const Voice& voice) {
  using enum PaperResult::Kind;
  Text title = titleOf(*result.paper, voice);
  if (result.kind <= Handout) return title;
  return voice(result.kind == Scheme  ? say::schemeTitle
               : result.kind == Blank ? say::sheetTitle
                                      : say::solutionsTitle,
               title);
}

void writeScheme(Document& document, const Voice& voice, const PaperResult& result) {
  std::vector<Row> rows;
  for (const auto& [id, entry] : result.entries) {
    const double points = (*result.paper)[id].points;
    rows.push_back({id.label(), voice(entry.form.title), pointsIn(voice, points)});
    rows.back().push_back(entry.marks == 0 ? voice(say::markedByTeacher) : Text{entry.marks});
    rows.back().push_back(
        entry.marks == 0 ? Text{} : pointsIn(voice, points / static_cast<double>(entry.marks)));
  }
  document.add(
      tableOf({voice(say::questionColumn), voice(say::answerColumn), voice(say::pointsTitle),
               voice(say::marksColumn), voice(say::markValueColumn)},
              std::move(rows)));
  document.add(Paragraph{voice(say::howMarksAreCounted)});
}

class PaperWriter {
 public:
  PaperWriter(Document& document, const Voice& voice, const PaperResult& result)
      : document_{document}, voice_{voice}, result_{result}, paper_{*result.paper} {}

  void write(bool startsPage) {
    document_.add(
        Heading{.level = 1, .text = titleOfDocument(result_, voice_), .startsPage = startsPage});
    writeName();
    if (result_.kind <= Kind::Handout) writeParagraphs(document_, paper_.text);
    if (paper_.points() > 0 && !isSheet())
      document_.add(Paragraph{
          voice_(paper_.outOf() == paper_.points() ? say::gradeIsOutOf : say::gradeIsScaled,
                 pointsIn(voice_, paper_.outOf()), pointsIn(voice_, paper_.points()))});
    if (is(Kind::Scheme)) return writeScheme(document_, voice_, result_);
    for (std::size_t index = 0; index < paper_.exercises.size(); ++index) {
      const PaperExercise& exercise = paper_.exercises[index];
      document_.add(
          Heading{2, withPoints(voice_(say::exerciseNumber, index + 1), exercise.points())});
      writeIntroduction(document_, voice_, exercise);
      for (QuestionId id{index, 0}; paper_.has(id); ++id.question) writeQuestion(exercise, id);
    }
  }

 private:
  using Kind = PaperResult::Kind;

  [[nodiscard]] bool is(Kind kind) const { return result_.kind == kind; }
  [[nodiscard]] bool isSheet() const { return is(Kind::Blank) || is(Kind::Key); }
  [[nodiscard]] Text withPoints(const Text& title, double points) const {
    if (paper_.points() == 0 || isSheet()) return title;
    // In French, the plural starts at 2.
    const bool isSingular = voice_.language() == Language::French ? points < 2 : points == 1;
    return title + " (" + pointsIn(voice_, points) + (isSingular ? " point)" : " points)");
  }

  void writeName() {
    if (paper_.student || is(Kind::Blank))
      document_.add(Paragraph{
          voice_(say::nameIs,
                 paper_.student ? Text{paper_.student->label()}.styled(Style::Strong) : Text{})});
    else if (is(Kind::Handout))
      document_.add(AnswerSpace{
          .shape = AnswerSpace::Shape::Lines,
          .labels = {voice_(say::nameColumn).plain(), voice_(say::studentNumber).plain()}});
  }

  void writeQuestion(const PaperExercise& exercise, QuestionId id) {
    const PaperQuestion& question = paper_[id];
    const PaperResult::Entry& entry = result_.entries.at(id);
    document_.add(
        Heading{3, withPoints(voice_(say::questionColumn) + " " + id.label(), question.points)});
    // Text under a heading of an answer sheet would be taken for the student's answer.
    if (!isSheet()) {
      for (const Text& paragraph : statementOf(exercise, question, voice_))
        document_.add(Paragraph{paragraph});
    }
    if (is(Kind::Handout)) document_.add(spaceFor(entry.form, id, voice_));
    if (question.kind != nullptr && isSheet()) document_.add(tableOfForm(voice_, entry.form));
    if (!is(Kind::Solutions) && !is(Kind::Answers)) return;
    if (question.kind != nullptr) {
      const Subject subject = subjectOf(exercise);
      writeWorkedAnswer({document_, subject, voice_}, question.kind->part, entry,
                        is(Kind::Solutions));
    }
    for (const Text& paragraph : paragraphsOf(question.solution))
      document_.add(Paragraph{voice_(say::solutionIs, paragraph)});
  }

  Document& document_;
  const Voice& voice_;
  const PaperResult& result_;
  const Paper& paper_;
};

Json jsonOfQuestion(const PaperResult& result, QuestionId id, const Voice& voice) {
  using enum PaperResult::Kind;
  const PaperQuestion& question = (*result.paper)[id];
  const PaperResult::Entry& entry = result.entries.at(id);
  Json json{
      {"question", id.label()},
      {"ask", question.name()},
      {"points", question.points},
      {"text",
       join(statementOf(result.paper->exercises[id.exercise], question, voice), " ").plain()}};
  if (question.kind != nullptr) json["method"] = detail::keyOf(question.method);
  if (question.word) json["word"] = sequenceOf(*question.word).plain();
  if (question.kind != nullptr && result.kind == Scheme) json["marks"] = entry.marks;
  if (result.kind == Blank) json["form"] = jsonOf(entry.form);
  if (result.kind == Solutions || result.kind == Key) {
    if (question.kind != nullptr) json["answer"] = jsonOf(entry.form);
    if (!question.solution.empty()) json["solution"] = question.solution;
  }
  return json;
}

}  // namespace

void writePaper(Document& document, const Voice& voice, const PaperResult& result,
                bool startsPage) {
  PaperWriter{document, voice, result}.write(startsPage);
}

void writePlainSheet(Document& document, const Voice& voice, const PaperResult& result) {
  const Paper& paper = *result.paper;
  PlainSheet sheet{voice, result.kind == PaperResult::Kind::Blank};
  sheet.comment(titleOfDocument(result, voice));
  sheet.line(voice(say::nameIs, paper.student ? Text{paper.student->label()} : Text{}));
  for (const auto& [id, entry] : result.entries) {
    const PaperExercise& exercise = paper.exercises[id.exercise];
    if (id.question == 0) {
      sheet.line({});
      sheet.line(voice(say::exerciseNumber, id.exercise + 1));
      for (const Text& paragraph : paragraphsOf(exercise.text)) sheet.comment(paragraph);
    }
    if (id.question == 0 && exercise.file) {
      const Subject subject = subjectOf(exercise);
      sheet.commentRules({document, subject, voice});
      for (const Text& sentence : conventionsOf(subject, exercise, voice)) sheet.comment(sentence);
    }
    sheet.line({});
    sheet.line(voice(say::questionColumn) + " " + id.label());
    for (const Text& paragraph : statementOf(exercise, paper[id], voice)) sheet.comment(paragraph);
    sheet.add(entry.form);
  }
  document.add(Source{sheet.text()});
}

void writeJson(Output& output, const Voice& voice, const PaperResult& result) {
  const Paper& paper = *result.paper;
  ObjectWriter object{output};
  object.field("title", paper.title);
  object.field("out_of", paper.outOf());
  if (paper.student)
    object.field("student", {{"id", paper.student->id}, {"name", paper.student->name}});
  object.array("exercises", paper.exercises.size(), [&](std::size_t index) {
    const PaperExercise& exercise = paper.exercises[index];
    Json json{{"method", detail::keyOf(exercise.method)},
              {"text", exercise.text},
              {"points", exercise.points()}};
    if (const std::optional<GrammarFile>& file = exercise.file)
      json["grammar"] =
          file->text.empty() ? detail::writeGrammar(file->grammar, *file).text : file->text;
    for (QuestionId id{index, 0}; paper.has(id); ++id.question)
      json["questions"].push_back(jsonOfQuestion(result, id, voice));
    return json;
  });
  object.close();
}

}  // namespace slr::report
