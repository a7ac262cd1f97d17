#include "command/frame/paper_files.hpp"

#include "command/frame/grammar_command.hpp"
#include "command/frame/solving.hpp"
#include "papers/posed_question.hpp"
#include "papers/setting/dealing.hpp"
#include "papers/setting/paper_reader.hpp"
#include "report/formats/form_document.hpp"
#include "text/unicode/characters.hpp"
#include "text/unicode/decoding.hpp"
#include "wording/paper.hpp"

namespace slr::command {

using namespace report;
using papers::Paper;

namespace {

/// A mistake in the grammar is reported in its own file, and a missing file in the paper.
GrammarFile readGrammarOfPaper(const std::string& name, const ReadOptions& options,
                               const Context& context) try {
  const Subject subject = readSubject(name, options, context);
  tellDiagnostics(subject.file().diagnostics, subject, context);
  return subject.file();
} catch (const Refusal& refusal) {
  if (refusal.notice.position) throw;
  throw Error{say::grammarFileFailed(name, refusal.notice.message.plain())};
}

}  // namespace

bool isPaperFile(const std::string& name) {
  return detail::inSmallLetters(name).ends_with(".toml");
}

Paper readPaperFile(const std::string& name, Context& context, const ReadOptions& options) {
  const std::filesystem::path folder = std::filesystem::path{name}.parent_path();
  return context.readFile(name, options.maxBytes, [&](const std::string& bytes) {
    const std::string text = detail::decode(bytes).text;
    const ReadOptions limits{.maxBytes = options.maxBytes, .maxRules = options.maxRules};
    const auto tell = [&](const Diagnostic& diagnostic) {
      Excerpts excerpts{text};
      tellDiagnostic(diagnostic, displayName(name), excerpts, context);
    };
    return papers::readPaper(
        text, {limits,
               [&](const std::string& file) {
                 return readGrammarOfPaper((folder / file).string(), limits, context);
               },
               [&](Language language) { context.preferLanguage(language); }, tell});
  });
}

Paper readWholePaper(const std::string& name, Context& context, const ReadOptions& options) {
  Paper paper = readPaperFile(name, context, options);
  return context.blaming(name, [&] { return papers::withGrammarsDrawn(std::move(paper)); });
}

PaperResult prepare(const Paper& paper, PaperResult::Kind kind, Language language) {
  using enum PaperResult::Kind;
  const bool isWorked = kind == Solutions || kind == Answers;
  const papers::Filling filling =
      isWorked || kind == Key ? papers::Filling::Key : papers::Filling::Blank;
  PaperResult result{&paper, kind};
  for (const papers::QuestionId id : paper.questionIds()) {
    const papers::PaperExercise& exercise = paper.exercises[id.exercise];
    const papers::PaperQuestion& question = paper[id];
    PaperResult::Entry entry{formOf(exercise, question, filling, language)};
    if (question.kind != nullptr && kind == Scheme) entry.marks = marksOf(exercise, question);
    if (question.kind != nullptr && isWorked) {
      entry.table = detail::buildTable(exercise.grammar(), question.method, exercise.resolves, {});
      if (kind == Solutions && question.kind->part == SheetPart::Items &&
          entry.table->traits().mergesStates)
        entry.merge = mergeInto(entry.table->annotated()->automaton());
    }
    result.entries.emplace(id, std::move(entry));
  }
  return result;
}

std::unique_ptr<Document> formFor(const Paper& paper, Output& output,
                                  const RenderOptions& options) {
  const papers::Student student = paper.student.value_or(papers::Student{});
  return formDocument(output, options, {paper.code(), student.id, student.name});
}

}  // namespace slr::command
