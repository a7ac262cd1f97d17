#include "report/papers/feedback_page.hpp"

#include "papers/answers/written_lines.hpp"
#include "report/pages/mark_page.hpp"
#include "report/papers/statements.hpp"
#include "text/lines.hpp"
#include "wording/paper.hpp"
#include "wording/sheet.hpp"

namespace slr::report {

using papers::PaperMarks;
using papers::QuestionId;
using papers::QuestionMarks;

namespace {

/// The lines with their numbers, and with their cells aligned.
Listing listingOfAnswer(const std::vector<papers::WrittenLine>& written) {
  constexpr std::size_t widest = 90;
  Listing listing;
  std::size_t columns = 0;
  for (const auto& [number, cells] : written) {
    listing.lines.push_back(Text{fmt::format("{:>3}  ", number), Style::Faint} +
                            code(cells.front()));
    columns = std::max(columns, cells.size());
  }
  for (std::size_t column = 1; column < columns; ++column) {
    std::vector<Text> rows;
    std::vector<Text> tails;
    for (std::size_t index = 0; index < written.size(); ++index) {
      const bool hasCell = column < written[index].cells.size();
      rows.push_back(hasCell ? listing.lines[index] : Text{});
      tails.push_back(hasCell ? code(written[index].cells[column]) : Text{});
    }
    appendAligned(rows, tails, 2, widest);
    for (std::size_t index = 0; index < written.size(); ++index) {
      if (!tails[index].empty()) listing.lines[index] = rows[index];
    }
  }
  return listing;
}

std::vector<Message> remarksOn(const QuestionMarks& question) {
  std::vector<Message> remarks = question.marks.remarks;
  if (!question.ignoredLines.empty() && !question.marks.isCorrect())
    remarks.push_back(
        say::linesNotRead(question.ignoredLines.size(), detail::rangesOf(question.ignoredLines)));
  return remarks;
}

class FeedbackWriter {
 public:
  FeedbackWriter(Document& document, const Voice& voice, const FeedbackResult& result)
      : document_{document},
        voice_{voice},
        result_{result},
        marks_{*result.marks},
        paper_{*marks_.paper} {}

  void write() {
    document_.add(Heading{1, titleOf(paper_, voice_)});
    if (paper_.student) paragraph(voice_(say::nameIs, Text{paper_.student->label()}));
    writeGrade();
    for (std::size_t index = 0; index < paper_.exercises.size(); ++index) {
      if (marks_.hasSheet() || !marks_.rulings.empty()) writeExercise(index);
    }
  }

 private:
  void paragraph(const Text& text) { document_.add(Paragraph{text}); }

  void writeGrade() {
    Text grade = voice_(say::gradeIs, pointsIn(voice_, marks_.grade().value()),
                        pointsIn(voice_, paper_.outOf()))
                     .styled(Style::Strong);
    if (marks_.rulingOnTotal.points)
      grade += Text{" "} + voice_(say::teacherGaveGrade);
    else if (paper_.outOf() != paper_.points())
      grade += Text{" "} + voice_(say::sumIsScaled, pointsIn(voice_, marks_.sum()),
                                  pointsIn(voice_, paper_.points()));
    if (marks_.isProvisional()) grade += Text{" "} + voice_(say::gradeIsProvisional);
    paragraph(grade);
    writeComment(marks_.rulingOnTotal);
    if (!marks_.hasSheet()) return;
    if (const auto missing =
            papers::missingHeadings(paper_, marks_.exercises.front().source->sheet))
      paragraph(voice_(say::warningIs, voice_(*missing)));
  }

  void writeComment(const papers::Ruling& ruling) {
    if (!ruling.comment.empty())
      paragraph(voice_(say::teacherSays, join(paragraphsOf(ruling.comment), " ")));
  }

  void writeExercise(std::size_t index) {
    const papers::PaperExercise& exercise = paper_.exercises[index];
    document_.add(Heading{2, voice_(say::exerciseNumber, index + 1)});
    remarksMade_.clear();
    written_.clear();
    if (result_.isComplete) writeIntroduction(document_, voice_, exercise);
    if (result_.isComplete && marks_.hasSheet())
      written_ = papers::writtenLinesOf(exercise, index, marks_.exercises[index].source->sheet);
    if (marks_.hasSheet() && marks_.exercises[index].fitsOtherPaper)
      paragraph(voice_(say::answersAreOfOtherGrammar).styled(Style::Bad));
    writeAnswer(papers::AnswerSheet::none);
    for (QuestionId id{index, 0}; paper_.has(id); ++id.question) writeQuestion(exercise, id);
  }

  void writeAnswer(std::size_t question) {
    if (!written_.contains(question)) return;
    paragraph(voice_(say::youWrote).styled(Style::Faint));
    document_.add(listingOfAnswer(written_.at(question)));
  }

  void writeQuestion(const papers::PaperExercise& exercise, QuestionId id) {
    const std::optional<double> points = marks_.pointsOf(id);
    document_.add(
        Heading{3, voice_(say::questionEarned, id.label(), points ? pointsIn(voice_, *points) : "?",
                          pointsIn(voice_, paper_[id].points))});
    for (const Text& text : statementOf(exercise, paper_[id], voice_)) paragraph(text);
    if (paper_[id].kind != nullptr)
      writeAnswer(id.question);
    else if (result_.isComplete && marks_.hasSheet() && !marks_[id].freeText.empty())
      paragraph(voice_(say::youWrote).styled(Style::Faint) + " " + marks_[id].freeText);
    const papers::Ruling ruling = marks_.rulingOn(id);
    if (marks_.hasSheet() && paper_[id].kind != nullptr)
      writeMarks(marks_[id]);
    else if (!ruling.points && marks_.hasSheet())
      paragraph(voice_(marks_[id].isAnswered ? say::teacherWillMark : say::noAnswerFound));
    if (ruling.points) paragraph(voice_(say::teacherGavePoints).styled(Style::Strong));
    writeComment(ruling);
  }

  void writeMarks(const QuestionMarks& question) {
    const Marks& marks = question.marks;
    const auto& [part, earned, total] = marks.parts.front();
    if (marks.isCorrect())
      paragraph(voice_(say::answerIsRight).styled(Style::Good));
    else if (!question.isAnswered)
      paragraph(voice_(say::noAnswerFound).styled(Style::Bad));
    else if (total > 1)
      paragraph(voice_(say::marksEarned, earned, total));
    for (const Marks::Unread& unread : marks.unread) paragraph(textOfUnread(voice_, unread));
    for (const Mistake& mistake : marks.mistakes) {
      if (question.isAnswered) paragraph(textOfMistake(voice_, mistake, result_.isHint));
    }
    for (const Message& remark : remarksOn(question)) {
      if (remarksMade_.insert(remark.text()).second) paragraph(voice_(remark));
    }
  }

  Document& document_;
  const Voice& voice_;
  const FeedbackResult& result_;
  const PaperMarks& marks_;
  const papers::Paper& paper_;
  // These are about the current exercise.
  std::set<std::string> remarksMade_;
  std::map<std::size_t, std::vector<papers::WrittenLine>> written_;
};

}  // namespace

void writeFeedback(Document& document, const Voice& voice, const FeedbackResult& result) {
  FeedbackWriter{document, voice, result}.write();
}

void writeJson(Output& output, const Voice& voice, const FeedbackResult& result) {
  ObjectWriter object{output};
  addFeedback(object, voice, result);
  object.close();
}

void addFeedback(ObjectWriter& object, const Voice& voice, const FeedbackResult& result) {
  const PaperMarks& marks = *result.marks;
  Json parts = Json::object();
  Json mistakes = Json::array();
  Json unread = Json::array();
  Json remarks = Json::array();
  if (const auto missing =
          papers::missingHeadings(*marks.paper, marks.exercises.front().source->sheet))
    remarks.push_back(missing->text(voice.language()));
  for (const QuestionId id : marks.paper->questionIds()) {
    const auto add = [&](Json& list, Json json) {
      json["question"] = id.label();
      list.push_back(std::move(json));
    };
    for (const auto& [part, earned, total] : marks[id].marks.parts) {
      Json& sum = parts.emplace(detail::sheet::namesOf(part).key, Json::object()).first.value();
      sum = {{"earned", sum.value("earned", 0U) + earned},
             {"total", sum.value("total", 0U) + total}};
    }
    for (const Mistake& mistake : marks[id].marks.mistakes)
      add(mistakes, jsonOf(mistake, result.isHint, voice.language()));
    for (const Marks::Unread& line : marks[id].marks.unread)
      add(unread, jsonOf(line, voice.language()));
    for (const Message& remark : remarksOn(marks[id])) {
      if (std::ranges::count(remarks, Json(remark.text(voice.language()))) == 0)
        remarks.push_back(remark.text(voice.language()));
    }
  }
  object.field("correct", marks.isCorrect());
  object.field(
      "score",
      percentOf(marks.paper->points() > 0 ? marks.sum() / marks.paper->points() : 0) / 100.0);
  addPoints(object, marks);
  object.field("parts", parts);
  object.field("mistakes", mistakes);
  object.field("unread", unread);
  object.field("remarks", remarks);
}

void addPoints(ObjectWriter& object, const PaperMarks& marks) {
  if (marks.grade()) object.field("points", *marks.grade());
  object.field("out_of", marks.paper->outOf());
  if (!marks.grade()) return;
  if (marks.isProvisional()) object.field("provisional", true);
  const std::vector<QuestionId> ids = marks.paper->questionIds();
  object.array("questions", ids.size(), [&](std::size_t index) {
    const QuestionId id = ids[index];
    Json json{{"question", id.label()},
              {"ask", (*marks.paper)[id].name()},
              {"out_of", (*marks.paper)[id].points}};
    if (marks.pointsOf(id)) json["points"] = *marks.pointsOf(id);
    if (marks.rulingOn(id).points) json["by_teacher"] = true;
    return json;
  });
}

}  // namespace slr::report
