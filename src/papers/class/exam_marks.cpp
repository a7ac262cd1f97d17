#include "papers/class/exam_marks.hpp"

#include <filesystem>

#include "classroom/sheets/sheet_cursor.hpp"
#include "papers/class/other_papers.hpp"
#include "text/lines.hpp"
#include "wording/paper.hpp"

namespace slr::papers {

using Kind = Concern::Kind;

std::vector<Concern> concernsAbout(const PaperMarks& marks, std::optional<std::size_t> student) {
  std::vector<Concern> concerns;
  if (!marks.hasSheet()) return concerns;
  const HandedSheet& first = *marks.exercises.front().source;
  if (const std::optional<Message> missing = missingHeadings(*marks.paper, first.sheet))
    concerns.push_back({Kind::Doubt, student, *missing, first.file});
  for (const QuestionId id : marks.paper->questionIds()) {
    const HandedSheet& handed = *marks.exercises[id.exercise].source;
    const auto note = [&](Kind kind, Message message, int line = 0) -> Concern& {
      return concerns.emplace_back(Concern{kind, student, std::move(message), handed.file, id,
                                           handed.sheet.form ? 0 : line});
    };
    if (const std::string& text = marks[id].freeText; !marks.pointsOf(id))
      note(Kind::FreeText,
           text.empty() ? say::freeTextHasNoHeading(id.label()) : say::freeTextIs(text));
    if (const std::vector<Marks::Unread>& unread = marks[id].marks.unread; !unread.empty())
      note(Kind::NotUnderstood, unread.front().cause, unread.front().position.line).repeats =
          unread.size() - 1;
    const std::set<int>& ignored = marks[id].ignoredLines;
    if (!ignored.empty() && !marks[id].marks.isCorrect())
      note(Kind::NotUnderstood,
           say::lineWasIgnored(detail::sheet::quotedPart(
               detail::toCodePoints(detail::lineOf(handed.sheet.text, *ignored.begin())))),
           *ignored.begin())
          .repeats = ignored.size() - 1;
  }
  return concerns;
}

std::vector<CommonMistake> ExamMarks::commonMistakes() const {
  constexpr std::size_t most = 10;
  // Each student has another grammar, so two mistakes are alike if the same sentence explains them.
  std::map<std::pair<QuestionId, std::string_view>, CommonMistake> kinds;
  for (std::size_t student = 0; student < students.size(); ++student) {
    if (!students[student].hasSheet()) continue;
    for (const QuestionId id : students[student].paper->questionIds()) {
      if (students[student].exercises[id.exercise].fitsOtherPaper) continue;
      std::set<std::string_view> counted;
      for (const Mistake& mistake : students[student][id].marks.mistakes) {
        if (mistake.isConsequence || mistake.kind == Mistake::Kind::Unanswered ||
            mistake.reasons.empty())
          continue;
        const std::string_view sentence = detail::Phrase::of(mistake.reasons.front()).english;
        if (counted.insert(sentence).second)
          ++kinds.try_emplace({id, sentence}, CommonMistake{id, 0, mistake, student})
                .first->second.students;
      }
    }
  }
  std::vector<CommonMistake> common;
  for (const auto& [key, mistake] : kinds) {
    if (mistake.students > 1) common.push_back(mistake);
  }
  std::ranges::stable_sort(common, std::greater{}, &CommonMistake::students);
  if (common.size() > most) common.erase(common.begin() + most, common.end());
  return common;
}

void ExamMarks::dropSettledConcerns() {
  std::erase_if(concerns, [&](const Concern& concern) {
    if (!concern.student) return false;
    const PaperMarks& marks = students[*concern.student];
    return marks.rulingOnTotal.points ||
           (concern.question && marks.rulingOn(*concern.question).points) ||
           (!marks.hasSheet() && marks.grade());
  });
}

ExamMarker::ExamMarker(const std::vector<Paper>& papers, const OwnerFinder& finder,
                       const MarkOptions& limits)
    : papers_{papers}, finder_{finder}, limits_{limits}, sheets_(papers.size()) {}

StudentSet ExamMarker::findOwners(const std::string& file, const AnswerSheet* sheet) {
  auto [students, doubt] = finder_.ownersOf(file, sheet);
  if (students.empty())
    concerns_.push_back({Kind::UnmatchedFile, std::nullopt, doubt.value(), file});
  for (const std::size_t student : students) {
    present_.insert(student);
    if (doubt) concerns_.push_back({Kind::Doubt, student, *doubt, file});
  }
  return students;
}

void ExamMarker::add(HandedSheet handed) {
  constexpr std::size_t mostSheets = 20;
  const auto shared = std::make_shared<const HandedSheet>(std::move(handed));
  for (const std::size_t student : findOwners(shared->file, &shared->sheet)) {
    if (sheets_[student].size() < mostSheets)
      sheets_[student].push_back(shared);
    else
      concerns_.push_back(
          {Kind::UnreadableFile, student, say::tooManySheets(mostSheets), shared->file});
  }
}

void ExamMarker::addUnreadable(const std::string& file, const Message& cause) {
  const StudentSet students = findOwners(file, nullptr);
  if (students.empty()) concerns_.push_back({Kind::UnmatchedFile, std::nullopt, cause, file});
  for (const std::size_t student : students)
    concerns_.push_back({Kind::UnreadableFile, student, cause, file});
}

ExamMarks ExamMarker::mark() && {
  ExamMarks result;
  OtherPaperFinder others{papers_, limits_};
  for (std::size_t student = 0; student < papers_.size(); ++student) {
    // Without its extension, `answers (1).txt` comes after `answers.txt`, which was saved first.
    std::ranges::stable_sort(sheets_[student], {}, [](const SharedSheet& handed) {
      return std::pair{handed->sheet.form ? handed->sheet.form->savedAt : "",
                       std::filesystem::path{handed->file}.replace_extension().string()};
    });
    PaperMarks& marks =
        result.students.emplace_back(markPaper(papers_[student], sheets_[student], limits_));
    if (!present_.contains(student))
      concerns_.push_back({Kind::Absent, student, say::handedInNothing()});
    if (!marks.hasSheet()) continue;
    checkSheets(student, marks);
    std::vector<Concern> own = concernsAbout(marks, student);
    for (std::size_t index = 0; index < marks.exercises.size(); ++index) {
      const std::optional<OtherPaperFinder::Fit> fit =
          others.find(student, index, marks.exercises[index]);
      if (!fit) continue;
      marks.exercises[index].fitsOtherPaper = true;
      // Answers about another grammar cannot be understood, so they are not listed one by one.
      std::erase_if(own, [&](const Concern& concern) {
        return concern.kind == Kind::NotUnderstood && concern.question->exercise == index;
      });
      own.push_back({Kind::OtherPaper, student,
                     say::fitsOtherPaper(index + 1, fit->percent,
                                         papers_[fit->student].student->label(), fit->ownPercent),
                     marks.exercises[index].source->file});
    }
    std::ranges::move(own, std::back_inserter(concerns_));
  }
  std::ranges::stable_sort(concerns_, {}, [](const Concern& concern) {
    return std::pair{concern.kind, concern.student};
  });
  result.concerns = std::move(concerns_);
  return result;
}

void ExamMarker::checkSheets(std::size_t student, const PaperMarks& marks) {
  const Paper& paper = papers_[student];
  const auto isAnswered = [&](QuestionId id) { return marks[id].isAnswered; };
  if (std::ranges::none_of(paper.questionIds(), isAnswered))
    concerns_.push_back(
        {Kind::Doubt, student, say::fileHasNoAnswers(), marks.exercises.front().source->file});
  for (const SharedSheet& handed : sheets_[student]) {
    const auto note = [&](Kind kind, Message message) {
      concerns_.push_back({kind, student, std::move(message), handed->file});
    };
    const AnswerSheet& sheet = handed->sheet;
    const StudentSet signatories = finder_.signatoriesOf(sheet);
    if (!signatories.empty() && !signatories.contains(student))
      note(Kind::OtherPaper, say::sheetNamesOther(papers_[*signatories.begin()].student->label()));
    else if (sheet.isOfOtherPaper(paper))
      note(Kind::OtherPaper, say::formOfOtherPaper());
    if (std::ranges::count(marks.exercises, handed, &ExerciseMarks::source) == 0)
      note(Kind::Doubt,
           say::otherSheetIsMarked(
               std::filesystem::path{marks.exercises.front().source->file}.filename().string()));
  }
}

}  // namespace slr::papers
