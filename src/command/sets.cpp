#include "command/frame/grammar_command.hpp"
#include "report/pages/sets_page.hpp"

namespace slr::command {

using namespace report;

namespace {

class SetsCommand final : public GrammarCommand {
  void declareOwn(Options& options) override {
    options.push_back(lookahead(say::helpLookaheadSets, k_));
    options.push_back(limit("--max-steps", say::helpMaxLookaheadSteps, maxSteps_));
  }

  [[nodiscard]] Status runOn(const Work& work) const override {
    SetsResult result{work.grammar()};
    if (k_) {
      detail::StepBudget budget{maxSteps_};
      const detail::LookaheadSets sets{work.grammar().indexed(), *k_, budget};
      result.further = {*k_, sets.first(), sets.computeFollow()};
    }
    work.show(result);
    return Status::Done;
  }

  std::optional<std::size_t> k_;
  std::size_t maxSteps_ = detail::defaultLookaheadSteps;
};

}  // namespace

Entry setsCommand() {
  return {"sets", &say::helpSets, &say::examplesSets, std::make_unique<SetsCommand>()};
}

}  // namespace slr::command
