#include "command/frame/focus.hpp"
#include "command/frame/grammar_command.hpp"
#include "command/frame/words.hpp"
#include "report/pages/automaton_page.hpp"
#include "report/pages/item_automaton_page.hpp"
#include "report/pages/prefix_page.hpp"

namespace slr::command {

using namespace report;

namespace {

class AutomatonCommand final : public GrammarCommand {
  void declareOwn(Options& options) override {
    focus_.declare(options);
    options.push_back(flag("--nfa", say::helpNfa, ofItems_));
    options.push_back(text("--prefix", "SYMBOLS", say::helpPrefix, prefix_));
  }

  void checkUsage(const Context& context) const override {
    if ((ofItems_ && prefix_) || (focus_.isGiven() && (ofItems_ || prefix_)))
      throw Error{say::oneViewOfAutomaton()};
    if (ofItems_ && common().method)
      context.tell({Severity::Warning, context.voice()(say::hasNoEffect, "--method", "--nfa")});
    focus_.warnIfIdle(common().delivery.format(), context);
  }

  [[nodiscard]] Status runOn(const Work& work) const override {
    if (ofItems_) {
      work.show(ItemAutomatonResult{detail::ItemAutomaton{work.grammar()}});
      return Status::Done;
    }
    const AnnotatedTable table =
        computeAnnotatedTable(work.grammar(), work.method(), work.automatonOptions());
    if (!prefix_) {
      work.show(AutomatonResult{work.method(), table, focus_.in(table.automaton())});
      return Status::Done;
    }
    const std::vector<Symbol> prefix = symbolsNamedIn(*prefix_, work.grammar());
    const PrefixResult result{table, prefix, detail::pathOf(table.automaton(), prefix)};
    work.show(result);
    return result.isViable() ? Status::Done : Status::Negative;
  }

  bool ofItems_ = false;
  std::optional<std::string> prefix_;
  Focus focus_;
};

}  // namespace

Entry automatonCommand() {
  return {"automaton", &say::helpAutomaton, &say::examplesAutomaton,
          std::make_unique<AutomatonCommand>()};
}

}  // namespace slr::command
