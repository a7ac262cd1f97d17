#include "command/frame/paper_marking.hpp"

#include "command/frame/paper_files.hpp"
#include "command/frame/sheet_files.hpp"
#include "report/papers/feedback_page.hpp"
#include "report/papers/grades_page.hpp"
#include "report/papers/statements.hpp"
#include "wording/paper.hpp"

namespace slr::command {

using namespace report;
using papers::PaperMarks;

papers::HandedSheet handedSheetOf(const std::string& name, const std::string& bytes,
                                  const std::optional<std::string>& encoding, Host& host) {
  // A form saves its file in UTF-8, whatever the encoding of the typed sheets.
  return {name, papers::readAnswers(textOfSheetFile(
                    bytes, papers::isAnswerFile(bytes) ? std::nullopt : encoding, host))};
}

PaperMarking::PaperMarking(const GrammarOptions& options, Context& context, std::size_t maxSteps)
    : options_{options},
      context_{context},
      paper_{readWholePaper(options.grammar, context, options.reading)},
      limits_{.automaton = {.maxStates = options.maxStates}, .maxSteps = maxSteps} {}

void PaperMarking::showSheet(papers::Filling filling) const {
  using enum PaperResult::Kind;
  const Delivery& delivery = options_.delivery;
  if (delivery.format() == Format::Csv) throw Error{say::sheetCannotBeCsv()};
  if (delivery.goesToFile() && wouldLoseAnswers(*delivery.file()))
    throw Error{say::sheetWouldBeLost(*delivery.file())};
  const Voice& voice = context_.voice();
  const bool isForm = filling == papers::Filling::Blank && delivery.format() == Format::Html;
  const PaperResult result = prepare(paper_,
                                     isForm                            ? Handout
                                     : filling == papers::Filling::Key ? Key
                                                                       : Blank,
                                     voice.language());
  Views views{titleOf(paper_, voice).plain(),
              [&](Output& output) { writeJson(output, voice, result); },
              [&](Document& document) {
                if (delivery.format() == Format::Text)
                  return writePlainSheet(document, voice, result);
                writePaper(document, voice, result);
              }};
  if (isForm)
    views.makeDocument = [&](Output& output, const RenderOptions& options) {
      return formFor(paper_, output, options);
    };
  delivery.deliver(views, context_);
}

Status PaperMarking::mark(const std::vector<std::string>& sheets, bool isHint) const {
  const Voice& voice = context_.voice();
  const std::string title = titleOf(paper_, voice).plain();
  if (sheets.size() == 1 && options_.delivery.format() != Format::Csv) {
    const PaperMarks marks = marksOf(sheets.front());
    const FeedbackResult result{&marks, isHint, options_.delivery.format() != Format::Text};
    options_.delivery.deliver({title, [&](Output& output) { writeJson(output, voice, result); },
                               [&](Document& document) { writeFeedback(document, voice, result); }},
                              context_);
    return marks.isCorrect() ? Status::Done : Status::Negative;
  }

  Status status = Status::Done;
  SheetsResult result{{}, isHint, options_.delivery.format() == Format::Csv};
  for (const std::string& name : sheets) {
    SheetsResult::Sheet& sheet =
        result.sheets.emplace_back(SheetsResult::Sheet{displayName(name), {&paper_}});
    try {
      sheet.marks = marksOf(name);
      if (!sheet.marks.isCorrect()) status = std::max(status, Status::Negative);
    } catch (const Refusal& refusal) {
      context_.tell(refusal.notice);
      sheet.refusal = whyNotMarked(refusal, voice);
      status = Status::NoAnswer;
    }
  }
  options_.delivery.deliver({title, [&](Output& output) { writeJson(output, voice, result); },
                             [&](Document& document) { writeGrades(document, voice, result); }},
                            context_);
  return status;
}

PaperMarks PaperMarking::marksOf(const std::string& name, const std::string& bytes) const {
  return markPaper(paper_,
                   {std::make_shared<const papers::HandedSheet>(
                       handedSheetOf(name, bytes, options_.reading.encoding, context_.host()))},
                   limits_);
}

PaperMarks PaperMarking::marksOf(const std::string& name) const {
  PaperMarks marks = context_.readFile(
      name, options_.reading.maxBytes,
      [&](const std::string& bytes) { return marksOf(displayName(name), bytes); });
  if (marks.exercises.front().source->sheet.isOfOtherPaper(paper_))
    context_.tell({Severity::Warning, context_.voice()(say::formOfOtherPaper), displayName(name)});
  return marks;
}

bool PaperMarking::wouldLoseAnswers(const std::string& name) const {
  const auto bytes = context_.host().existingOutput(name, options_.reading.maxBytes);
  if (!bytes || papers::isForm(*bytes)) return false;
  try {
    const PaperMarks marks = marksOf(name, *bytes);
    return std::ranges::any_of(paper_.questionIds(), [&](papers::QuestionId id) {
      return marks[id].isAnswered || !marks[id].ignoredLines.empty();
    });
  } catch (const Error&) {
    return true;  // The file is not text, so it is not a blank sheet.
  }
}

Text whyNotMarked(const Refusal& refusal, const Voice& voice) {
  const Notice& notice = refusal.notice;
  return voice(notice.position ? say::sheetNotMarkedAt : say::sheetNotMarked, notice.message,
               notice.position.value_or(Position{}).line);
}

}  // namespace slr::command
