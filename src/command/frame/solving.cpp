#include "command/frame/solving.hpp"

#include <slr/builder/fast_automaton_builders.hpp>

#include "analysis/explain/ambiguity.hpp"
#include "command/frame/options.hpp"
#include "command/frame/words.hpp"
#include "wording/library.hpp"

namespace slr::command {

using namespace report;

namespace {

/// Parses with the table if possible, and otherwise with the general parser.
class WordSolver {
 public:
  WordSolver(const Subject& subject, detail::SharedTable table, GeneralParserOptions options)
      : subject_{subject}, table_{std::move(table)}, options_{std::move(options)} {}

  SolveResult::Word solve(const std::string& argument) {
    SolveResult::Word word{asWord(
        argument, subject_, [&](auto text, const auto& request) { return parse(text, request); })};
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
  detail::Parse parse(std::string_view word, const detail::ParseRequest& request) {
    if (table_->canParse()) return table_->parse(subject_.file().lexer, word, request);
    if (!general_) general_.emplace(subject_.grammar(), subject_.file().lexer, options_);
    return detail::parseWord(*general_, subject_.file().lexer, word, request);
  }

  const Subject& subject_;
  detail::SharedTable table_;
  GeneralParserOptions options_;
  std::optional<GeneralParser> general_;
};

}  // namespace

// An LR(1) state is merged into the state to which the same symbols lead.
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

SolveResult solve(const Subject& subject, const detail::SharedTable& table,
                  const std::vector<std::string>& words, const GeneralParserOptions& options) {
  SolveResult result{SetsResult{subject.grammar()}, detail::SetOrigins{subject.grammar().indexed()},
                     table, table->verdict(), subject.derivesNoWord()};
  if (const AnnotatedTable* annotated = table->annotated()) {
    result.automaton = AutomatonResult{table->method(), *annotated, std::nullopt};
    if (table->traits().mergesStates) result.merge = mergeInto(annotated->automaton());
  }
  const ExplainOptions search{options.automaton};
  try {
    if (result.verdict.holds != true)
      result.ambiguity = detail::findAmbiguity(subject.grammar(), search);
  } catch (const LimitExceeded&) {
    // An LL(1) solution does not depend on the size of the LR automaton that the search uses.
  }
  result.rejected = table->rejectedSentences(search.maxSteps);
  WordSolver solver{subject, table, options};
  for (const std::string& argument : words) result.words.push_back(solver.solve(argument));
  return result;
}

}  // namespace slr::command
