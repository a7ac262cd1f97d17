#include "class/class_files.hpp"
#include "class/hand_ins.hpp"
#include "command/frame/paper_marking.hpp"
#include "exam/exam_commands.hpp"
#include "exam/exam_folder.hpp"
#include "papers/class/rulings.hpp"
#include "report/papers/feedback_page.hpp"
#include "report/papers/grades_page.hpp"
#include "report/papers/statements.hpp"
#include "wording/paper.hpp"
#include "wording/reader.hpp"

namespace slr::app {

using namespace report;
using papers::Concern;
using papers::ExamMarks;
using papers::Paper;
using papers::PaperMarks;

namespace {

/// Applies the teacher's own points, and adds a row to their file for each answer that needs them.
void applyRulings(ExamMarks& marks, const papers::OwnerFinder& finder, const std::string& name,
                  const command::Context& context) {
  const Language language = context.voice().language();
  const std::string bytes = existingFile(name, context).value_or("");
  papers::RulingsFile file = context.blaming(name, [&] {
    papers::RulingsFile read{bytes, language};
    read.applyTo(marks.students, finder);
    return read;
  });
  marks.dropSettledConcerns();
  for (const Concern& concern : marks.concerns) {
    if (concern.question || concern.kind == Concern::Kind::UnreadableFile ||
        concern.kind == Concern::Kind::OtherPaper)
      file.ask(*concern.student, *marks.students[*concern.student].paper, concern.question,
               visible(concern.message.text(language)));
  }
  if (file.hasNewRows() || bytes.empty()) updateFile(name, file.text(), context);
}

constexpr std::string_view feedbackEnding = "-feedback.html";

void writeFeedbackPages(const ExamMarks& marks, const std::filesystem::path& folder,
                        const command::Context& context) {
  const Voice& voice = context.voice();
  for (const PaperMarks& student : marks.students) {
    if (!student.grade()) continue;
    Output output{SIZE_MAX};
    const std::unique_ptr<Document> page =
        htmlDocument(output, {.voice = voice, .title = titleOf(*student.paper, voice).plain()});
    writeFeedback(*page, voice, {.marks = &student, .isComplete = true});
    page->finish();
    updateFile((folder / (student.paper->student->id + std::string{feedbackEnding})).string(),
               output, context);
  }
}

std::map<std::size_t, double> finalGradesOf(const ExamMarks& marks) {
  std::map<std::size_t, double> grades;
  for (std::size_t student = 0; student < marks.students.size(); ++student) {
    const PaperMarks& own = marks.students[student];
    if (own.grade() && !own.isProvisional()) grades.emplace(student, *own.grade());
  }
  return grades;
}

class ExamMark final : public command::Command {
 public:
  void declare(command::Options& options) override {
    using command::limit;
    options.push_back(command::operand("DIR", say::helpExamFolder, folder_));
    options.push_back(command::list("ANSWERS", "", say::helpExamAnswers, answers_));
    options.push_back(command::text("--feedback", "DIR", say::helpFeedback, feedback_));
    options.push_back(command::text("--worksheet", "FILE", say::helpWorksheet, worksheet_));
    options.push_back(command::text("--encoding", "NAME", say::helpEncoding, encoding_));
    delivery_.declare(options, say::helpClassFormat);
    options.push_back(limit(command::optionOf(LimitExceeded::Limit::GrammarSize),
                            say::helpMaxFileSize, maxBytes_, INT32_MAX));
    options.push_back(limit("--max-steps", say::helpMaxMarkSteps, limits_.maxSteps));
  }

  command::Status run(command::Context& context) override {
    const ExamFolder folder{folder_, context};
    checkUsage(folder, context);
    const Paper model = folder.read(folder.source());
    const papers::Roster roster = readRoster(folder.roster(), context);
    std::optional<Worksheet> worksheet;
    if (worksheet_) worksheet.emplace(*worksheet_, roster, delivery_, context);
    std::vector<Paper> papers;
    for (const papers::Student& student : roster.students())
      papers.emplace_back(folder.readPaperOf(student.id, model)).student = student;

    const papers::OwnerFinder finder{roster};
    ExamResult result{markAnswers(papers, finder, context), folder.points(),
                      delivery_.format() == command::Format::Csv};
    applyRulings(result.marks, finder, folder.points(), context);

    const Voice& voice = context.voice();
    delivery_.deliver(
        {titleOf(model, voice).plain(), [&](Output& output) { writeJson(output, voice, result); },
         [&](Document& document) { writeGrades(document, voice, result); }},
        context);
    if (feedback_) writeFeedbackPages(result.marks, *feedback_, context);
    if (worksheet) worksheet->fill(finalGradesOf(result.marks), model.outOf());
    // A CSV file has only the grades.
    if (result.isCsv && !result.marks.concerns.empty())
      context.tell(
          {Severity::Warning, voice(say::concernsAreNotShown, result.marks.concerns.size())});
    return command::Status::Done;
  }

 private:
  void checkUsage(const ExamFolder& folder, const command::Context& context) const {
    namespace fs = std::filesystem;
    if (delivery_.format() == command::Format::Gradescope) throw Error{say::onlyForLab()};
    if (!folder.isSet()) throw Error{say::isNoExamFolder(folder_)};
    if (answers_.empty()) throw Error{say::operandMissing("ANSWERS")};
    for (const std::string& name : answers_) {
      if (!fs::exists(name))
        throw command::Refusal{{Severity::Error, context.voice()(say::noSuchFile), name}};
      // The papers and the solutions would be taken for the students' answers.
      if (!fs::relative(folder_, name).generic_string().starts_with(".."))
        throw Error{say::answersHoldTheExam(name)};
    }
    refuseAsOutput(folder.points(), delivery_);
    refuseAsOutput(folder.source(), delivery_);
  }

  [[nodiscard]] ExamMarks markAnswers(const std::vector<Paper>& papers,
                                      const papers::OwnerFinder& finder,
                                      const command::Context& context) const {
    papers::ExamMarker marker{papers, finder, limits_};
    const HandInVisitor visitor{
        [&](const std::string& path, const std::string& bytes) {
          if (path.ends_with(feedbackEnding)) return;  // An earlier run wrote it.
          context.host().noteInput(path);
          marker.add(command::handedSheetOf(path, bytes, encoding_, context.host()));
        },
        [&](const std::string& path, const Message& cause) { marker.addUnreadable(path, cause); },
        maxBytes_};
    for (const std::string& name : answers_) visitHandIns(name, visitor);
    return std::move(marker).mark();
  }

  std::string folder_;
  std::vector<std::string> answers_;
  std::optional<std::string> feedback_;
  std::optional<std::string> worksheet_;
  std::optional<std::string> encoding_;
  std::size_t maxBytes_ = ReadOptions{}.maxBytes;
  MarkOptions limits_;
  command::Delivery delivery_;
};

}  // namespace

command::Entry examMarkCommand() {
  return {"exam mark", &say::helpExamMark, &say::examplesExam, std::make_unique<ExamMark>()};
}

}  // namespace slr::app
