#include <slr/analysis/grammar_check.hpp>

#include "classroom/marking/pushdown.hpp"
#include "classroom/questions/question.hpp"
#include "wording/library.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

Verdict verdictFor(const Problem& problem) {
  Verdict verdict = judge(problem.grammar, problem.options.method, problem.options.automaton);
  if (!verdict.holds)
    throw LimitExceeded{LimitExceeded::Limit::States,
                        say::tooManyStates(problem.options.automaton.maxStates)};
  return verdict;
}

/// Whether the student's table shows the verdict: it has a conflict, or it has a single entry in
/// each cell where the right table has a conflict.
bool followsFromTable(bool holds, SheetWork& work) {
  if (!work.trustsTable()) return false;
  const auto isConflict = [](const auto& cell) { return cell.second.entries.size() > 1; };
  const bool hasConflict = std::ranges::any_of(work.sheet.rows, [&](const auto& row) {
    return std::ranges::any_of(row.second.cells, isConflict);
  });
  if (hasConflict || !holds) return hasConflict && !holds;
  bool hidesConflict = false;
  for (const auto& [name, row] : rightRows(work.problem, work.table().names, "?")) {
    for (const auto& cell : row.cells) {
      if (!isConflict(cell)) continue;
      const auto own = work.sheet.rows.find(name);
      if (own == work.sheet.rows.end() || !own->second.cells.contains(cell.first)) return false;
      hidesConflict = true;
    }
  }
  return hidesConflict;
}

std::vector<Message> reasonsFor(const Verdict& verdict) {
  const std::string_view method = traitsOf(verdict.decidedBy).name;
  if (*verdict.holds) return {say::tableHasNoConflict(method)};
  if (verdict.ll1Conflict) {
    const auto& [head, terminal, rules] = *verdict.ll1Conflict;
    return {say::cellHasTwoRules(head.name(), terminal.name(), rules[0].toString(),
                                 rules[1].toString())};
  }
  const Conflict& conflict = verdict.conflict.value();
  const auto reduction = std::ranges::find(conflict.actions, Action::Kind::Reduce, &Action::kind);
  if (verdict.onlyForAcceptance || reduction == conflict.actions.end())
    return {say::acceptanceConflicts(method, conflict.terminal.name())};
  return {say::reductionConflicts(method, conflict.terminal.name(), reduction->rule().toString())};
}

class ClassQuestion final : public Question {
 public:
  ClassQuestion() : Question{"class", SheetPart::Class, true} {}

  [[nodiscard]] bool isAnswered(const Sheet& sheet, const Problem& problem) const override {
    return std::ranges::count(sheet.verdicts, problem.options.method, &WrittenVerdict::method) > 0;
  }

  [[nodiscard]] std::size_t marksOffered(const Problem& /*problem*/) const override { return 1; }

  /// A sheet that says both yes and no is wrong.
  [[nodiscard]] MarkBook mark(SheetWork& work) const override {
    const Verdict right = verdictFor(work.problem);
    const auto textOf = [&](bool holds) {
      return fmt::format("G {} {}", holds ? "∈" : "∉", work.problem.traits().name);
    };
    MarkBook book;
    book.offer(part, 1);
    for (const auto& [method, holds, line] : work.sheet.verdicts) {
      if (method != work.problem.options.method || holds == right.holds) continue;
      book.add({.part = part,
                .line = line,
                .written = textOf(holds),
                .right = textOf(!holds),
                .reasons = reasonsFor(right),
                .isConsequence = followsFromTable(holds, work)});
      break;
    }
    return book;
  }

  [[nodiscard]] const Phrase& prompt(bool /*hasWord*/) const override { return say::promptClass; }

  [[nodiscard]] std::optional<Message> weaknessFor(const Problem& problem) const override {
    if (!verdictFor(problem).onlyForAcceptance) return std::nullopt;
    return say::verdictDependsOnTextbook(problem.traits().name);
  }

  [[nodiscard]] AnswerForm form(const Problem& problem, Filling filling,
                                Language language) const override {
    const std::string yes = say::answerYes().text(language);
    const std::string no = say::answerNo().text(language);
    const std::string answer = filling == Filling::Blank    ? ""
                               : *verdictFor(problem).holds ? yes
                                                            : no;
    return {.shape = AnswerForm::Shape::Named,
            .title = say::classPart(),
            .help = say::classHelp(),
            .rows = {{std::string{problem.traits().name}, answer}},
            .choices = {yes, no}};
  }
};

}  // namespace

Questions classQuestions() {
  static const ClassQuestion question;
  return {&question};
}

}  // namespace slr::detail::sheet
