#include "wording/paper.hpp"
#include "command/frame/delivery.hpp"
#include "command/frame/paper_files.hpp"
#include "report/papers/statements.hpp"

namespace slr::command {

using namespace report;

namespace {

class PaperCommand final : public Command {
  void declare(Options& options) override {
    options.push_back(operand("PAPER", say::helpPaperFile, name_));
    options.push_back(flag("--solutions", say::helpPaperSolutions, hasSolutions_));
    options.push_back(flag("--scheme", say::helpScheme, isScheme_));
    options.push_back(flag("--no-grids", say::helpNoGrids, hasNoGrids_));
    delivery_.declare(options, say::helpFormat);
    options.push_back(limit(optionOf(LimitExceeded::Limit::GrammarSize), say::helpMaxFileSize,
                            reading_.maxBytes, INT32_MAX));
    delivery_.declareLimit(options);
  }

  Status run(Context& context) override {
    using enum PaperResult::Kind;
    if (delivery_.format() == Format::Gradescope) throw Error{say::onlyForLab()};
    if (hasSolutions_ && isScheme_) throw Error{say::solutionsOrScheme()};
    const papers::Paper paper = readWholePaper(name_, context, reading_);
    const Voice& voice = context.voice();
    const PaperResult result = prepare(paper,
                                       hasSolutions_ ? Solutions
                                       : isScheme_   ? Scheme
                                       : hasNoGrids_ ? Questions
                                                     : Handout,
                                       voice.language());
    delivery_.deliver(
        {titleOf(paper, voice).plain(), [&](Output& output) { writeJson(output, voice, result); },
         [&](Document& document) { writePaper(document, voice, result); }},
        context);
    return Status::Done;
  }

  std::string name_;
  bool hasSolutions_ = false;
  bool isScheme_ = false;
  bool hasNoGrids_ = false;
  ReadOptions reading_;
  Delivery delivery_;
};

}  // namespace

Entry paperCommand() {
  return {"paper", &say::helpPaper, &say::examplesPaper, std::make_unique<PaperCommand>()};
}

}  // namespace slr::command
