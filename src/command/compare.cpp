#include "command/frame/grammar_command.hpp"
#include "report/pages/compare_page.hpp"

namespace slr::command {

using namespace report;

namespace {

class CompareCommand final : public GrammarCommand {
  void declareOwn(Options& options) override {
    options.push_back(operand("OTHER", say::helpOtherGrammar, other_));
    options.push_back(
        wholeNumber("--length", say::helpLength, options_.length, CompareOptions::mostLength));
    options.push_back(limit("--max-steps", say::helpMaxCompareSteps, options_.maxSteps, INT32_MAX));
  }

  void checkUsage(const Context& /*context*/) const override {
    if (other_ == "-" && common().grammar == "-") throw Error{say::oneStandardInput()};
  }

  [[nodiscard]] Status runOn(const Work& work) const override {
    CompareOptions options = options_;
    options.automaton = work.automatonOptions();
    const Subject other = work.readOther(other_);
    const Comparison comparison = compareLanguages(work.grammar(), other.grammar(), options);
    work.show(CompareResult{other, comparison, comparison.length < options.length});
    return comparison.difference ? Status::Negative : Status::Done;
  }

  std::string other_;
  CompareOptions options_;
};

}  // namespace

Entry compareCommand() {
  return {"compare", &say::helpCompare, &say::examplesCompare, std::make_unique<CompareCommand>()};
}

}  // namespace slr::command
