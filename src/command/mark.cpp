#include <algorithm>

#include "analysis/word_input.hpp"
#include "command/frame/grammar_command.hpp"
#include "command/frame/paper_marking.hpp"
#include "command/frame/sheet_files.hpp"
#include "report/pages/blank_page.hpp"
#include "report/pages/mark_page.hpp"
#include "wording/paper.hpp"

namespace slr::command {

using namespace report;
namespace sheet = detail::sheet;

namespace {

class MarkCommand final : public GrammarCommand {
  void declareOwn(Options& options) override {
    options.push_back(list("ANSWERS", "", say::helpAnswers, sheets_));
    options.push_back({Option::Kind::Value, "--ask", "PART,...", &say::helpAsk,
                       [this](const std::string& names) { addQuestions(names); }});
    options.push_back(text("--word", "W", say::helpMarkWord, word_));
    options.push_back(flag("--hint", say::helpHint, isHint_));
    options.push_back(flag("--blank", say::helpBlank, isBlank_));
    options.push_back(flag("--key", say::helpKey, isKey_));
    options.push_back(limit("--max-steps", say::helpMaxMarkSteps, maxSteps_));
  }

  void addQuestions(std::string_view names) {
    for (std::size_t start = 0, end = 0; start <= names.size(); start = end + 1) {
      end = std::min(names.size(), names.find(',', start));
      std::string name = detail::inSmallLetters(std::string{names.substr(start, end - start)});
      std::erase(name, ' ');
      ask_.push_back(std::move(name));
    }
  }

  void checkUsage(const Context& /*context*/) const override {
    if ((isBlank_ && isKey_) || sheets_.empty() != (isBlank_ || isKey_))
      throw Error{say::answersOrBlank()};
    if (std::ranges::count(sheets_, "-") + (common().grammar == "-" ? 1 : 0) > 1)
      throw Error{say::oneStandardInput()};
  }

  [[nodiscard]] Status runOn(const Work& work) const override {
    const MarkOptions options{
        work.method(),
        work.resolves(),
        common().reading.encoding,
        work.automatonOptions(),
        maxSteps_,
        true,
        ask_,
        word_ ? std::optional{detail::terminalsIn(*word_, work.subject().file().lexer)}
              : std::nullopt};
    // A question that cannot be answered is an error of the command, and not of each sheet.
    const sheet::Problem problem{work.grammar(), options};
    const sheet::Questions questions = sheet::questionsNamed(ask_, problem);
    if (sheets_.empty())
      return showForms(questions.empty() ? sheet::usualQuestions(problem) : questions, problem,
                       work);
    if (sheets_.size() > 1 || common().delivery.format() == Format::Csv)
      return markClass(options, work);
    const MarkResult result = mark(sheets_.front(), options, work);
    work.show(result);
    return result.marks.isCorrect() ? Status::Done : Status::Negative;
  }

  [[nodiscard]] Status runOnPaper(Context& context) const override {
    const GrammarOptions& options = common();
    if (!ask_.empty() || word_ || options.method || options.resolves || options.reading.start ||
        options.reading.ebnf)
      throw Error{say::paperDecidesOptions()};
    const PaperMarking marking{options, context, maxSteps_};
    if (!sheets_.empty()) return marking.mark(sheets_, isHint_);
    marking.showSheet(isKey_ ? sheet::Filling::Key : sheet::Filling::Blank);
    return Status::Done;
  }

  [[nodiscard]] Status showForms(const sheet::Questions& questions, const sheet::Problem& problem,
                                 const Work& work) const {
    const Delivery& delivery = common().delivery;
    if (delivery.goesToFile() && wouldLoseAnswers(*delivery.file(), problem, work))
      throw Error{say::sheetWouldBeLost(*delivery.file())};
    const sheet::Filling filling = isKey_ ? sheet::Filling::Key : sheet::Filling::Blank;
    SheetForms forms{work.method(), sheet::rowsOfTable(problem, filling), filling,
                     delivery.format() == Format::Text};
    for (const sheet::Question* question : questions)
      forms.forms.emplace_back(question->name,
                               question->form(problem, filling, work.context().voice().language()));
    work.show(forms);
    return Status::Done;
  }

  [[nodiscard]] bool wouldLoseAnswers(const std::string& name, const sheet::Problem& problem,
                                      const Work& work) const {
    const auto bytes = work.context().host().existingOutput(name, common().reading.maxBytes);
    try {
      return bytes && sheet::holdsAnswers(*bytes, problem);
    } catch (const Error&) {
      return true;  // The file is not text, so it is not a blank sheet.
    }
  }

  /// A sheet that cannot be read still gets a row, and the other sheets are still marked.
  [[nodiscard]] Status markClass(const MarkOptions& options, const Work& work) const {
    const Context& context = work.context();
    Status status = Status::Done;
    ClassResult result;
    for (const std::string& name : sheets_) {
      try {
        MarkResult marked = mark(name, options, work);
        if (!marked.marks.isCorrect()) status = std::max(status, Status::Negative);
        result.sheets.push_back({displayName(name), std::move(marked)});
      } catch (const Refusal& refusal) {
        context.tell(refusal.notice);
        status = Status::NoAnswer;
        result.sheets.push_back({displayName(name), whyNotMarked(refusal, context.voice())});
      }
    }
    work.show(result);
    return status;
  }

  [[nodiscard]] MarkResult mark(const std::string& name, MarkOptions options,
                                const Work& work) const {
    const std::size_t maxBytes = common().reading.maxBytes;
    const auto markBytes = [&](const std::string& bytes) {
      const std::string text =
          textOfSheetFile(bytes, std::exchange(options.encoding, {}), work.context().host());
      return markSheet(work.grammar(), text, options);
    };
    return {work.context().readFile(name, maxBytes, markBytes), !ask_.empty(), isHint_,
            work.context().voice().language()};
  }

  std::vector<std::string> sheets_;
  std::vector<std::string> ask_;
  std::optional<std::string> word_;
  bool isHint_ = false;
  bool isBlank_ = false;
  bool isKey_ = false;
  std::size_t maxSteps_ = MarkOptions{}.maxSteps;
};

}  // namespace

Entry markCommand() {
  return {"mark", &say::helpMark, &say::examplesMark, std::make_unique<MarkCommand>()};
}

}  // namespace slr::command
