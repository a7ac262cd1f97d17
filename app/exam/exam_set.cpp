#include "class/class_files.hpp"
#include "command/frame/delivery.hpp"
#include "command/frame/paper_files.hpp"
#include "exam/exam_commands.hpp"
#include "exam/exam_folder.hpp"
#include "report/papers/balance_page.hpp"
#include "report/papers/statements.hpp"
#include "report/writers/paper_writer.hpp"
#include "system/files.hpp"
#include "wording/paper.hpp"

namespace slr::app {

using namespace report;
using papers::Paper;
using papers::Student;

namespace {

/// Returns the paper that an exam was set from, with the texts and the points of a revised one.
/// Throws Error if the revision changes what the students are asked.
Paper revisedSource(const Paper& source, Paper revision) {
  const std::optional<Paper> revised = withWordingOf(revision, source);
  if (!revised) throw Error{say::examHasChanged()};
  // Another release may choose other words.
  for (const papers::QuestionId id : revision.questionIds()) {
    if (revision[id].isWordChosen)
      revision.exercises[id.exercise].questions[id.question].word = source[id].word;
  }
  if (tomlOf(*revised) != tomlOf(revision)) throw Error{say::examHasChanged()};
  return *revised;
}

class ExamSet final : public command::Command {
 public:
  void declare(command::Options& options) override {
    options.push_back(command::operand("PAPER", say::helpPaperFile, paper_));
    options.push_back(command::text("--roster", "FILE", say::helpRoster, roster_));
    options.push_back(command::text("-o,--output", "DIR", say::helpExamOutput, folder_));
    delivery_.declareFormat(options, say::helpClassFormat);
  }

  command::Status run(command::Context& context) override {
    if (delivery_.format() == command::Format::Gradescope) throw Error{say::onlyForLab()};
    if (roster_.empty() || folder_.empty())
      throw Error{say::operandMissing(roster_.empty() ? "--roster" : "-o")};
    const ExamFolder folder{folder_, context};
    const Paper model = modelFor(folder, context);
    const auto [rosterBytes, roster] =
        context.readFile(roster_, readLimit, [](const std::string& bytes) {
          return std::pair{bytes, papers::Roster{bytes}};
        });

    std::vector<Paper> earlier;
    std::map<std::string, Paper> byId;
    for (const std::string& id : folder.idsOfPapers())
      byId.emplace(id, earlier.emplace_back(folder.readPaperOf(id, model)));
    std::vector<Student> added = roster.students();
    std::erase_if(added, [&](const Student& student) { return byId.contains(student.id); });
    for (Paper& paper : context.blaming(paper_, [&] { return dealPapers(model, added, earlier); }))
      byId.emplace(paper.student->id, std::move(paper));
    std::vector<Paper> papers;
    for (const Student& student : roster.students()) {
      papers.push_back(std::move(byId.extract(student.id).mapped()));
      papers.back().student = student;
    }

    const Voice& voice = context.voice();
    const std::string note = "# " + voice(say::paperWasWritten).plain() + "\n";
    updateFile(folder.source(), note + tomlOf(model), context);
    updateFile(folder.roster(), rosterBytes, context);
    for (Paper& paper : papers) {
      // The documents are made from the paper as it reads back, since that is the one that is
      // marked.
      updateFile(folder.paperOf(paper.student->id), note + tomlOf(paper), context);
      paper = folder.readPaperOf(paper.student->id, model);
    }
    writeDocuments(papers, folder, context);

    const ExamSetResult result{folder_, papers.size(), added.size(), balanceOf(model, papers)};
    delivery_.deliver(
        {titleOf(model, voice).plain(), [&](Output& output) { writeJson(output, result); },
         [&](Document& document) { writeExamSet(document, voice, result); }},
        context);
    for (const papers::Balance& balance : result.balances) {
      if (balance.grammars < papers.size())
        context.tell({Severity::Warning,
                      voice(say::tooFewVariants, balance.exercise + 1, balance.grammars), paper_});
    }
    if (!byId.empty())
      context.tell({Severity::Warning,
                    voice(say::studentsLeftRoster, byId.size(), byId.begin()->first), roster_});
    return command::Status::Done;
  }

 private:
  Paper modelFor(const ExamFolder& folder, command::Context& context) const {
    namespace fs = std::filesystem;
    if (!folder.isSet() && fs::exists(folder_) &&
        (!fs::is_directory(folder_) || !fs::is_empty(folder_)))
      throw Error{say::folderIsInUse(folder_)};
    const std::optional<Paper> source =
        folder.isSet() ? std::optional{folder.read(folder.source())} : std::nullopt;
    Paper paper = readPaperFile(paper_, context);
    paper.language = context.voice().language();
    paper.student.reset();
    return source ? context.blaming(paper_, [&] { return revisedSource(*source, paper); }) : paper;
  }

  static void writeDocuments(const std::vector<Paper>& papers, const ExamFolder& folder,
                             const command::Context& context) {
    using enum PaperResult::Kind;
    const Voice& voice = context.voice();
    const RenderOptions options{
        .voice = voice, .title = titleOf(papers.front(), voice).plain(), .isTwoSided = true};
    for (const auto& [name, kind] : {std::pair{"handout", Handout}, {"solutions", Answers}}) {
      Output html{SIZE_MAX};
      Output latex{SIZE_MAX};
      const std::array books{htmlDocument(html, options), latexDocument(latex, options)};
      for (const Paper& paper : papers) {
        const PaperResult result = command::prepare(paper, kind, voice.language());
        for (const auto& book : books) writePaper(*book, voice, result, &paper != &papers.front());
        if (kind != Handout) continue;
        Output output{SIZE_MAX};
        const std::unique_ptr<Document> form = command::formFor(paper, output, options);
        writePaper(*form, voice, result);
        form->finish();
        updateFile(folder.formOf(paper.student->id), output, context);
      }
      for (const auto& book : books) book->finish();
      updateFile(folder.file(name) + ".html", html, context);
      updateFile(folder.file(name) + ".tex", latex, context);
    }
  }

  std::string paper_;
  std::string roster_;
  std::string folder_;
  command::Delivery delivery_;
};

}  // namespace

command::Entry examSetCommand() {
  return {"exam set", &say::helpExamSet, &say::examplesExam, std::make_unique<ExamSet>()};
}

}  // namespace slr::app
