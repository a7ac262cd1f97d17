#include "report/papers/grades_page.hpp"

#include "report/pages/mark_page.hpp"
#include "report/papers/feedback_page.hpp"
#include "report/papers/statements.hpp"
#include "wording/command.hpp"
#include "wording/paper.hpp"

namespace slr::report {

using papers::Concern;
using papers::ExamMarks;
using papers::PaperMarks;
using papers::QuestionId;

namespace {

struct ConcernNames {
  std::string_view key;
  const detail::Phrase* title;
};

ConcernNames namesOfConcern(Concern::Kind kind) {
  switch (kind) {
    case Concern::Kind::UnmatchedFile: return {"unmatched_file", &say::unmatchedFiles};
    case Concern::Kind::UnreadableFile: return {"unreadable_file", &say::unreadableFiles};
    case Concern::Kind::OtherPaper: return {"other_paper", &say::otherPapers};
    case Concern::Kind::Doubt: return {"doubt", &say::doubtfulFiles};
    case Concern::Kind::NotUnderstood: return {"not_understood", &say::answersNotUnderstood};
    case Concern::Kind::FreeText: return {"free_text", &say::freeTextAnswers};
    case Concern::Kind::Absent: break;
  }
  return {"absent", &say::absentStudents};
}

/// The grades of some sheets, as one table.
class GradeTable {
 public:
  /// In a CSV file, numbers have a decimal point in every language, and the remarks come last.
  GradeTable(const Voice& voice, bool isCsv) : voice_{voice}, isCsv_{isCsv} {}

  void add(Row names, const PaperMarks& marks, const Text& remarks) {
    Row points;
    for (const QuestionId id : marks.paper->questionIds())
      points.emplace_back(textOf(marks.pointsOf(id)));
    rows_.push_back(rowOf(std::move(names), textOf(marks.grade()), points, remarks));
  }

  void write(Document& document, Row names, const papers::Paper& paper) {
    // A spreadsheet would take 1.10 for a number, but not Q1.10.
    Row titles;
    for (const QuestionId id : paper.questionIds())
      titles.emplace_back(fmt::format("Q{} /{}", id.label(), textOf(paper[id].points)));
    Table table = tableOf(rowOf(std::move(names), voice_(say::gradeColumn, textOf(paper.outOf())),
                                titles, voice_(say::remarksColumn)),
                          std::move(rows_));
    table.isGrid = true;
    document.add(table);
  }

 private:
  [[nodiscard]] std::string textOf(std::optional<double> points) const {
    return points ? papers::textOfPoints(*points, isCsv_ ? Language::English : voice_.language())
                  : "";
  }

  [[nodiscard]] Row rowOf(Row row, const Text& grade, const Row& points,
                          const Text& remarks) const {
    row.push_back(grade);
    const std::ptrdiff_t afterGrade = std::ssize(row);
    row.insert(row.end(), points.begin(), points.end());
    row.insert(isCsv_ ? row.end() : row.begin() + afterGrade, remarks);
    return row;
  }

  const Voice& voice_;
  bool isCsv_;
  std::vector<Row> rows_;
};

void addAside(Document& document, Row header, std::vector<Row> rows) {
  Table table = tableOf(std::move(header), std::move(rows));
  table.isAside = true;
  document.add(table);
}

Text describe(const Concern& concern, const ExamMarks& marks, const Voice& voice) {
  std::vector<Text> place;
  if (concern.student)
    place.push_back(
        Text{marks.students[*concern.student].paper->student->label()}.styled(Style::Strong));
  if (concern.question) place.emplace_back("Q" + concern.question->label());
  if (!concern.file.empty())
    place.push_back(
        code(concern.line > 0 ? fmt::format("{}:{}", concern.file, concern.line) : concern.file));
  const Text text = voice(say::unreadBecause, join(place, ", "), voice(concern.message));
  return concern.repeats == 0 ? text
                              : text + " " + voice(say::moreWasNotUnderstood, concern.repeats);
}

/// `concerns` are all of one kind.
void writeConcerns(Document& document, const Voice& voice, std::span<const Concern> concerns,
                   const ExamResult& result) {
  const Concern::Kind kind = concerns.front().kind;
  document.add(
      Heading{3, voice(*namesOfConcern(kind).title) + fmt::format(" ({})", concerns.size())});
  if (kind == Concern::Kind::FreeText)
    return document.add(Paragraph{voice(say::freeTextWaits, code(result.pointsFile))});
  if (kind == Concern::Kind::UnreadableFile)
    document.add(Paragraph{voice(say::howToMarkUnreadable)});
  std::vector<Text> absent;
  for (const Concern& concern : concerns) {
    if (kind == Concern::Kind::Absent)
      absent.emplace_back(result.marks.students[*concern.student].paper->student->label());
    else
      document.add(Paragraph{describe(concern, result.marks, voice)});
  }
  if (!absent.empty()) document.add(Paragraph{join(absent, ", ") + "."});
}

/// The mean of the students who have such points. Nothing while some wait for the teacher.
std::optional<double> meanOf(
    const ExamMarks& marks,
    const std::function<std::optional<double>(const PaperMarks&)>& pointsOf) {
  double sum = 0;
  double count = 0;
  for (const PaperMarks& student : marks.students) {
    const std::optional<double> points = pointsOf(student);
    if (!points && student.isProvisional()) return std::nullopt;
    sum += points.value_or(0);
    count += points ? 1 : 0;
  }
  return count > 0 ? std::optional{sum / count} : std::nullopt;
}

void writeStatistics(Document& document, const Voice& voice, const ExamMarks& marks) {
  const std::optional<double> mean = meanOf(marks, &PaperMarks::grade);
  if (!mean) return;
  const papers::Paper& paper = *marks.students.front().paper;
  document.add(Heading{2, voice(say::classTitle)});
  document.add(
      Paragraph{voice(say::meanGradeIs, pointsIn(voice, *mean), pointsIn(voice, paper.outOf()))});
  std::vector<Row> rows;
  for (const QuestionId id : paper.questionIds()) {
    const auto points =
        meanOf(marks, [&](const PaperMarks& student) { return student.pointsOf(id); });
    rows.push_back(
        {"Q" + id.label(),
         voice(paper[id].kind == nullptr ? say::freeTextTitle
                                         : *detail::sheet::namesOf(paper[id].kind->part).title),
         points ? pointsIn(voice, *points) + " / " + pointsIn(voice, paper[id].points)
                : voice(say::meanIsUnknown)});
  }
  addAside(document, {voice(say::questionColumn), voice(say::answerColumn), voice(say::meanColumn)},
           std::move(rows));

  const std::vector<papers::CommonMistake> common = marks.commonMistakes();
  if (!common.empty()) document.add(Heading{3, voice(say::commonMistakesTitle)});
  for (const auto& [question, students, example, student] : common)
    document.add(Paragraph{
        voice(say::mistakeWasMade,
              voice(say::studentsInQuestion, question.label(), students).styled(Style::Strong),
              marks.students[student].paper->student->id, textOfMistake(voice, example, false))});
}

}  // namespace

void writeGrades(Document& document, const Voice& voice, const SheetsResult& result) {
  GradeTable table{voice, result.isCsv};
  for (const auto& [name, marks, refusal] : result.sheets) {
    std::vector<Text> remarks;
    if (!marks.hasSheet()) remarks.push_back(refusal);
    for (const papers::Concern& concern : papers::concernsAbout(marks)) {
      if (concern.kind != Concern::Kind::FreeText)
        remarks.push_back(
            voice(say::unreadBecause,
                  concern.question ? Text{"Q" + concern.question->label()} : Text{name},
                  voice(concern.message)));
    }
    table.add({name}, marks, join(remarks, " "));
  }
  table.write(document, {voice(say::sheetColumn)}, *result.sheets.front().marks.paper);
}

void writeJson(Output& output, const Voice& voice, const SheetsResult& result) {
  ObjectWriter object{output};
  object.objects("sheets", result.sheets,
                 [&](ObjectWriter& entry, const SheetsResult::Sheet& sheet) {
                   entry.field("name", sheet.name);
                   if (sheet.marks.hasSheet())
                     addFeedback(entry, voice, {&sheet.marks, result.isHint});
                   else
                     entry.field("error", sheet.refusal.plain());
                 });
  object.close();
}

void writeGrades(Document& document, const Voice& voice, const ExamResult& result) {
  const ExamMarks& marks = result.marks;
  std::vector<std::set<Concern::Kind>> kinds(marks.students.size());
  for (const Concern& concern : marks.concerns) {
    if (concern.student) kinds[*concern.student].insert(concern.kind);
  }
  // A wide table is split into bands, each of which repeats only the first column.
  GradeTable table{voice, result.isCsv};
  for (std::size_t index = 0; index < marks.students.size(); ++index) {
    const papers::Student& student = *marks.students[index].paper->student;
    std::vector<Text> remarks;
    for (const Concern::Kind kind : kinds[index])
      remarks.push_back(voice(*namesOfConcern(kind).title));
    table.add(result.isCsv ? Row{student.id, student.name} : Row{student.label()},
              marks.students[index], join(remarks, ", "));
  }
  const papers::Paper& paper = *marks.students.front().paper;
  document.add(Heading{1, voice(say::gradesTitle, titleOf(paper, voice))});
  table.write(document,
              result.isCsv ? Row{"id", voice(say::nameColumn)} : Row{voice(say::nameColumn)},
              paper);
  writeStatistics(document, voice, marks);

  document.add(Heading{2, voice(say::concernsTitle)});
  document.add(Paragraph{marks.concerns.empty()
                             ? voice(say::noConcerns)
                             : voice(say::howToSettle, code(result.pointsFile))});
  for (auto first = marks.concerns.begin(); first != marks.concerns.end();) {
    const auto end = std::ranges::upper_bound(marks.concerns, first->kind, {}, &Concern::kind);
    writeConcerns(document, voice, {std::exchange(first, end), end}, result);
  }
}

void writeJson(Output& output, const Voice& voice, const ExamResult& result) {
  const ExamMarks& marks = result.marks;
  const auto idOf = [&](std::size_t student) { return marks.students[student].paper->student->id; };
  ObjectWriter object{output};
  object.objects("students", marks.students, [&](ObjectWriter& entry, const PaperMarks& student) {
    entry.field("id", student.paper->student->id);
    entry.field("name", student.paper->student->name);
    addPoints(entry, student);
  });
  object.array("to_check", marks.concerns.size(), [&](std::size_t index) {
    const Concern& concern = marks.concerns[index];
    Json json{{"kind", namesOfConcern(concern.kind).key},
              {"why", concern.message.text(voice.language())}};
    if (concern.student) json["id"] = idOf(*concern.student);
    if (!concern.file.empty()) json["file"] = concern.file;
    if (concern.question) json["question"] = concern.question->label();
    if (concern.line > 0) json["line"] = concern.line;
    return json;
  });
  const std::vector<papers::CommonMistake> common = marks.commonMistakes();
  object.array("common_mistakes", common.size(), [&](std::size_t index) {
    const auto& [question, students, example, student] = common[index];
    return Json{{"question", question.label()},
                {"students", students},
                {"id", idOf(student)},
                {"example", jsonOf(example, false, voice.language())}};
  });
  object.close();
}

}  // namespace slr::report
