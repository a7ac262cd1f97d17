#include <slr/builder/fast_automaton_builders.hpp>

#include "command/frame/focus.hpp"
#include "command/frame/grammar_command.hpp"
#include "command/frame/words.hpp"
#include "report/pages/solve_page.hpp"
#include "wording/library.hpp"

namespace slr::command {

using namespace report;

namespace {

/// An LR(1) state is merged into the state to which the same symbols lead.
SolveResult::Merge mergeInto(const LRAutomaton& merged) {
  SolveResult::Merge merge;
  merge.sources.resize(static_cast<std::size_t>(merged.stateCount()));
  try {
    merge.canonical =
        FastLR1AutomatonBuilder{{.maxStates = SolveResult::Merge::mostStates}}.buildAutomaton(
            merged.grammar());
  } catch (const LimitExceeded&) {
    return merge;
  }
  std::vector<StateNumber> mergedInto(static_cast<std::size_t>(merge.canonical->stateCount()));
  for (StateNumber state = 0; state < merge.canonical->stateCount(); ++state) {
    const StateNumber into = mergedInto[static_cast<std::size_t>(state)];
    merge.sources[static_cast<std::size_t>(into)].push_back(state);
    for (const auto& [from, symbol, to] : merge.canonical->transitions(state))
      mergedInto[static_cast<std::size_t>(to)] = merged.target(into, symbol).value();
  }
  return merge;
}

/// Parses by the table if it can, and otherwise by the rules alone.
class WordSolver {
 public:
  WordSolver(const Work& work, SharedTable table, std::size_t maxSteps)
      : work_{work}, table_{std::move(table)}, maxSteps_{maxSteps} {}

  SolveResult::Word solve(const std::string& argument) {
    SolveResult::Word word{asWord(argument, work_.subject(), [&](auto text, const auto& request) {
      return parse(text, request);
    })};
    try {
      const bool byTable = table_->canParse();
      word.parsed =
          ParseResult{byTable ? table_ : nullptr, word.text,
                      parse(word.text, {.derivation = true, .trace = true, .tree = byTable})};
    } catch (const LimitExceeded& refusal) {
      word.stopped = say::passesLimit(optionOf(refusal.limit()));
    } catch (const Error& endless) {
      word.stopped = endless.message();
    }
    return word;
  }

 private:
  Parse parse(std::string_view word, const ParseRequest& request) {
    const Subject& subject = work_.subject();
    if (table_->canParse()) return table_->parse(subject, word, request);
    if (!general_) {
      general_.emplace(subject.grammar(), subject.file().lexer,
                       GeneralParserOptions{work_.automatonOptions(), maxSteps_});
    }
    return parseWith(*general_, subject, word, request);
  }

  const Work& work_;
  SharedTable table_;
  std::size_t maxSteps_;
  std::optional<GeneralParser> general_;
};

class SolveCommand final : public GrammarCommand {
  void declareOwn(Options& options) override {
    options.push_back(list("WORD", "", say::helpWords, words_));
    focus_.declare(options);
    options.push_back(limit("--max-steps", say::helpMaxParseSteps, maxSteps_, INT32_MAX));
  }

  void checkUsage(const Context& context) const override {
    focus_.warnIfIdle(common().delivery.format(), context);
  }

  [[nodiscard]] Status runOn(const Work& work) const override {
    const SharedTable table = work.buildTable();
    const AnnotatedTable* annotated = table->annotated();
    if (annotated == nullptr && focus_.isGiven()) throw Error{say::noAutomatonInLL1()};

    SolveResult result{SetsResult{work.grammar()}, detail::SetOrigins{work.grammar().indexed()},
                       table, table->verdict(), work.subject().derivesNoWord()};
    if (annotated != nullptr) {
      result.automaton =
          AutomatonResult{table->method(), *annotated, focus_.in(annotated->automaton())};
      if (table->method() == Method::LALR) result.merge = mergeInto(annotated->automaton());
    }
    WordSolver solver{work, table, maxSteps_};
    for (const std::string& argument : words_) result.words.push_back(solver.solve(argument));
    work.show(result);
    return Status::Done;
  }

  std::vector<std::string> words_;
  Focus focus_;
  std::size_t maxSteps_ = GeneralParserOptions{}.maxSteps;
};

}  // namespace

Entry solveCommand() {
  return {"solve", &say::helpSolve, &say::examplesSolve, std::make_unique<SolveCommand>()};
}

}  // namespace slr::command
