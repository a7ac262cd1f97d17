#include "class/class_files.hpp"
#include "command/frame/delivery.hpp"
#include "lab/board_page.hpp"
#include "lab/lab_commands.hpp"
#include "lab/lab_options.hpp"
#include "lab/lab_submissions.hpp"
#include "wording/paper.hpp"

namespace slr::app {
namespace {

/// Returns an entry for each student of the roster, and then those that belong to none of them.
std::vector<ClassBoard::Entry> byStudent(const ClassBoard& marked, const papers::Roster& roster) {
  std::vector<ClassBoard::Entry> entries;
  for (const papers::Student& student : roster.students())
    entries.push_back(
        {.name = student.name, .board = marked.blank, .id = student.id, .isAbsent = true});
  const papers::OwnerFinder finder{roster};
  for (ClassBoard::Entry submission : marked.entries) {
    const auto [students, doubt] = finder.ownersOf(submission.name);
    if (doubt) submission.remarks.push_back(*doubt);
    if (students.empty()) entries.push_back(submission);
    for (const std::size_t student : students) {
      ClassBoard::Entry& own = entries[student];
      // Moodle gives a student a second folder for a text that was typed online.
      if (!own.isAbsent && !own.refusal) {
        own.remarks.push_back(say::otherSubmissionIgnored(submission.name));
        continue;
      }
      own = {own.name, submission.board, submission.refusal, submission.remarks, own.id};
    }
  }
  return entries;
}

/// A student whose submission could not be checked has no grade.
std::map<std::size_t, double> gradesOf(const ClassBoard& boards) {
  std::map<std::size_t, double> grades;
  for (std::size_t index = 0; index < boards.entries.size(); ++index) {
    const ClassBoard::Entry& entry = boards.entries[index];
    if (entry.id && !entry.isAbsent && !entry.refusal) grades.emplace(index, entry.board.score());
  }
  return grades;
}

class LabMark final : public command::Command {
 public:
  explicit LabMark(std::string program) : program_{std::move(program)} {}

  void declare(command::Options& options) override {
    options.push_back(command::operand("DIR", say::helpSubmissions, folder_));
    options.push_back(command::text("--roster", "FILE", say::helpRoster, roster_));
    options.push_back(command::text("--worksheet", "FILE", say::helpWorksheet, worksheet_));
    scheme_.declare(options);
    build_.declare(options);
    delivery_.declare(options, say::helpClassFormat);
  }

  command::Status run(command::Context& context) override {
    if (delivery_.format() == command::Format::Gradescope) throw Error{say::onlyForLab()};
    std::optional<papers::Roster> roster;
    if (roster_) {
      roster = readRoster(*roster_, context);
    } else if (worksheet_) {
      roster = readWorksheet(*worksheet_, context);
    }
    std::optional<Worksheet> worksheet;
    if (worksheet_) worksheet.emplace(*worksheet_, *roster, delivery_, context);

    ClassBoard result = check(context);
    if (roster) result = {result.blank, byStudent(result, *roster), true};
    const report::Voice& voice = context.voice();
    delivery_.deliver({folder_, [&](report::Output& output) { writeJson(output, result, voice); },
                       [&](report::Document& document) { writeClass(document, voice, result); }},
                      context);
    if (worksheet) worksheet->fill(gradesOf(result), result.blank.mostScore());
    return command::Status::Done;
  }

 private:
  [[nodiscard]] ClassBoard check(const command::Context& context) const {
    const Kit kit{program_};
    const report::Voice& voice = context.voice();
    ClassBoard result{Board{scheme_.scheme(kit), kit}, {}};
    result.blank.keepAsked();
    std::vector<Task> tasks;
    tasks.reserve(result.blank.marks.size());
    for (const Mark& mark : result.blank.marks) tasks.push_back(mark.task);
    LabSubmissions submissions{folder_};
    Checker checker = build_.checker(kit, std::filesystem::absolute(folder_), voice.language(),
                                     result.blank.seed);
    for (LabSubmissions::Entry handed : submissions.entries()) {
      ClassBoard::Entry entry{handed.name, result.blank};
      context.tell(
          {report::Severity::Note, voice(say::isChecking, entry.name, result.entries.size() + 1,
                                         submissions.entries().size())});
      try {
        const Submission submission = submissions.open(handed, kit, tasks);
        static_cast<void>(readMarker(submission.lab));
        checker.take(submission);
        entry.board.check(checker);
      } catch (const Error& error) {
        entry.refusal = error.message();
      }
      entry.remarks = std::move(handed.remarks);
      result.entries.push_back(std::move(entry));
    }
    return result;
  }

  std::string program_;
  std::string folder_;
  std::optional<std::string> roster_;
  std::optional<std::string> worksheet_;
  SchemeOptions scheme_;
  BuildOptions build_;
  command::Delivery delivery_;
};

}  // namespace

command::Entry labMarkCommand(std::string program) {
  return {"lab mark", &say::helpLabMark, &say::examplesLabTeacher,
          std::make_unique<LabMark>(std::move(program))};
}

}  // namespace slr::app
