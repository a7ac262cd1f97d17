#include "classroom/marking/trace_judge.hpp"
#include "classroom/questions/question.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

using StateNames = std::map<KeyId, StateName>;
using Act = WrittenAction::Kind;

/// Returns a trace in the convention of judgeTrace. A course may write the top of the stack first,
/// and may write each action beside the configuration that it leads to.
WrittenTrace straightened(WrittenTrace trace, bool topIsFirst, bool actionsLag) {
  std::vector<TraceRow> rows;
  for (std::size_t index = 0; index < trace.rows.size(); ++index) {
    TraceRow row = trace.rows[index];
    if (topIsFirst) {
      std::ranges::reverse(row.states);
      std::ranges::reverse(row.symbols);
    }
    const auto isFinal = [](const WrittenAction& action) {
      return action.kind == Act::Accept || action.kind == Act::Error;
    };
    if (actionsLag && !isFinal(row.action)) {
      const bool hasNext = index + 1 < trace.rows.size() && !isFinal(trace.rows[index + 1].action);
      row.action = hasNext ? trace.rows[index + 1].action : WrittenAction{};
    }
    // A configuration may be repeated, to give its goto or the final action a row of its own.
    const bool isRepeated = !rows.empty() && !row.isUnread &&
                            (row.action.kind == Act::Unknown || isFinal(row.action) ||
                             rows.back().action.kind == Act::Unknown) &&
                            std::tie(row.states, row.symbols, row.input, row.output) ==
                                std::tie(rows.back().states, rows.back().symbols, rows.back().input,
                                         rows.back().output);
    if (!isRepeated)
      rows.push_back(std::move(row));
    else if (row.action.kind != Act::Unknown)
      rows.back().action = row.action;
  }
  trace.rows = std::move(rows);
  return trace;
}

/// The right table, with a sheet's names for its states.
class NamedTable {
 public:
  NamedTable(const Problem& problem, const StateNames& names, const Speller& spell,
             std::string_view prefix = "?")
      : rows_{rightRows(problem, names, prefix)},
        initial{!problem.traits().hasAutomaton() ? ""
                : names.contains(KeyId{0})       ? names.at(KeyId{0})
                                                 : std::string{prefix} + "0"},
        pushdown{problem, rows_, spell, initial} {}
  NamedTable(const NamedTable&) = delete;
  NamedTable& operator=(const NamedTable&) = delete;

 private:
  WrittenRows rows_;

 public:
  const StateName initial;
  const Pushdown pushdown;
};

class TraceMarker {
 public:
  explicit TraceMarker(SheetWork& work)
      : work_{work}, problem_{work.problem}, plain_{work.speller()} {}

  MarkBook mark() {
    const std::vector<WrittenTrace>& traces = work_.sheet.traces;
    const std::optional<Symbols>& word = problem_.word();
    const auto isOfWord = [&](const WrittenTrace& trace) { return trace.rows[0].input == word; };
    MarkBook book;
    // A word earns its marks once, however often it is parsed.
    std::map<Symbols, std::vector<StepTally>> tallies;
    std::map<Symbols, std::size_t> steps;
    for (const WrittenTrace& trace : traces) {
      // The trace of another word is the answer only if there is none of this word.
      if (!isOfWord(trace) && std::ranges::any_of(traces, isOfWord)) {
        book.remark(SheetPart::Trace, say::traceOfOtherWord(trace.rows[0].line));
        continue;
      }
      const Symbols parsed = word.value_or(trace.rows[0].input);
      const std::vector<Move> run = numbered_.pushdown.runOn(parsed);
      tallies[parsed].push_back(
          judgeInBestConvention(trace, !run.empty() && run.back().kind == Act::Accept));
      steps[parsed] = run.size();
    }
    for (const auto& [parsed, count] : steps)
      book.append(worstOf(tallies[parsed], count).bookOf(SheetPart::Trace, count));
    return book;
  }

 private:
  StepTally judgeInBestConvention(const WrittenTrace& written, bool isAccepted) {
    // A sheet with a table has settled how it numbers the rules.
    const std::vector<Speller::Numbering> numberings =
        work_.sheet.rows.empty() ? numberingsOf(work_.sheet)
                                 : std::vector{work_.numbering().numbering};
    std::optional<StepTally> best;
    for (const Speller::Numbering numbering : numberings) {
      const Speller spell{problem_.indexed(), work_.sheet, numbering};
      const std::optional<Mistake> misnumbering =
          work_.sheet.rows.empty() ? spell.numberingMistake(SheetPart::Trace) : std::nullopt;
      for (int convention = 0;
           convention < 4 && (!best || best->slips() > (misnumbering ? 1U : 0U)); ++convention) {
        // The course writes the top of an LL(1) stack first, and that of an LR stack last.
        const bool topIsFirst = (convention % 2 == 0) != problem_.traits().hasAutomaton();
        if (written.topIsFirst.value_or(topIsFirst) != topIsFirst) continue;
        StepTally tally =
            judge(straightened(written, topIsFirst, convention >= 2), isAccepted, spell);
        if (misnumbering) tally.mistakes.push_back(*misnumbering);
        if (!best || tally.slips() < best->slips()) best = std::move(tally);
      }
    }
    return std::move(*best);
  }

  StepTally judge(const WrittenTrace& trace, bool isAccepted, const Speller& spell) {
    const Symbols& word = problem_.word() ? *problem_.word() : trace.rows[0].input;
    StateNames names = work_.numbering().names;
    if (trace.hasStates && names.size() < problem_.key().states().size()) {
      const NamedTable table{problem_, {}, spell, ""};
      addNames(judgeTrace(trace, word, isAccepted, {table.pushdown, nullptr, spell, false}), names);
    }
    const NamedTable table{problem_, names, spell};
    const Pushdown own{problem_, work_.sheet.rows, spell, table.initial};
    return judgeTrace(trace, word, isAccepted,
                      {table.pushdown, work_.trustsTable() ? &own : nullptr, spell, true})
        .tally;
  }

  /// A state that only the trace mentions has the name that the trace gives it most often.
  static void addNames(const TraceJudgement& judgement, StateNames& names) {
    std::set<StateName> taken;
    for (const auto& [state, name] : names) taken.insert(name);
    std::vector<std::tuple<std::size_t, bool, StateName, StateName>> ranked;
    ranked.reserve(judgement.names.size());
    for (const auto& [pair, count] : judgement.names)
      ranked.emplace_back(count, pair.first == pair.second, pair.first, pair.second);
    std::ranges::sort(ranked, std::greater{});
    for (const auto& [count, isOwnNumber, number, name] : ranked) {
      if (taken.contains(name) || number.empty()) continue;
      if (names.emplace(static_cast<KeyId>(std::stoul(number)), name).second) taken.insert(name);
    }
  }

  SheetWork& work_;
  const Problem& problem_;
  Speller plain_;
  NamedTable numbered_{problem_, {}, plain_, ""};
};

class TraceQuestion final : public Question {
 public:
  TraceQuestion() : Question{"trace", SheetPart::Trace} {}

  [[nodiscard]] bool isAnswered(const Sheet& sheet, const Problem& /*problem*/) const override {
    return !sheet.traces.empty();
  }

  [[nodiscard]] std::size_t marksOffered(const Problem& problem) const override {
    const Sheet blank;
    const Speller spell{problem.indexed(), blank, Speller::Numbering::AsInCourse};
    return problem.word() ? NamedTable{problem, {}, spell}.pushdown.runOn(*problem.word()).size()
                          : 1;
  }

  [[nodiscard]] MarkBook mark(SheetWork& work) const override { return TraceMarker{work}.mark(); }

  [[nodiscard]] const Phrase& prompt(bool /*hasWord*/) const override { return say::promptTrace; }

  [[nodiscard]] AnswerForm form(const Problem& problem, Filling filling,
                                Language language) const override {
    const bool hasStates = problem.traits().hasAutomaton();
    const Sheet blank{.shiftSign = say::shiftLetter().text(language)};
    const Speller spell{problem.indexed(), blank, Speller::Numbering::AsInCourse};
    const std::optional<Symbols> word =
        filling == Filling::Key ? problem.wordForKey() : problem.word();
    AnswerForm form{AnswerForm::Shape::Grid,
                    word ? say::traceOfWord(spell.sequence(*word)) : say::tracePart(),
                    hasStates ? say::lrTraceHelp() : say::ll1TraceHelp(),
                    {say::stackTitle().text(language), say::inputTitle().text(language), "Action"}};
    form.isOpenEnded = true;
    if (filling == Filling::Blank) {
      constexpr std::size_t step = 10;
      constexpr std::size_t spare = 3;
      form.rows.resize((word ? (marksOffered(problem) + spare) / step + 1 : 2) * step,
                       AnswerForm::Row(3));
      return form;
    }
    const NamedTable table{problem, {}, spell, ""};
    Configuration from = table.pushdown.startOn(*word);
    for (Move& move : table.pushdown.runOn(*word)) {
      form.rows.push_back({textOfStack(from, {.hasStates = hasStates, .hasSymbols = true}, spell),
                           textOfInput(from.input, spell), textOf(move, from, spell, language)});
      from = std::move(move.next);
    }
    return form;
  }

 private:
  static std::string textOf(const Move& move, const Configuration& from, const Speller& spell,
                            Language language) {
    const bool hasStates = !from.stack.empty() && from.stack[0].symbol == noSymbol;
    switch (move.kind) {
      case Act::Shift:
        return hasStates ? spell.move(from.lookahead(), move.next.stack.back().name)
                         : say::matchAction(spell.symbol(from.lookahead())).text(language);
      case Act::Rule:
        return (hasStates ? spell.reduction(move.rule) + " " : "") + spell.rule(move.rule);
      case Act::Accept: return spell.reduction(move.rule);
      default: return say::errorAction().text(language);
    }
  }
};

}  // namespace

Questions traceQuestions() {
  static const TraceQuestion question;
  return {&question};
}

}  // namespace slr::detail::sheet
