#include "report/results/subject.hpp"

#include <slr/builder/ll1_table_builder.hpp>

#include "grammar/derivable.hpp"

namespace slr::report {

Subject::Subject(GrammarFile file, std::string name, Method method, bool resolves,
                 AutomatonOptions options)
    : file_{std::move(file)},
      name_{std::move(name)},
      method_{method},
      resolves_{resolves},
      options_{std::move(options)} {}

bool Subject::derivesNoWord() const {
  return !findProductive(grammar().indexed())[grammar().indexed().start()];
}

const AnnotatedTable& Subject::table() const {
  if (!table_) table_ = computeAnnotatedTable(grammar(), method_, options_);
  return *table_;
}

const LL1Table& Subject::ll1Table() const {
  if (!ll1Table_) ll1Table_ = LL1TableBuilder{}.computeTable(grammar());
  return *ll1Table_;
}

bool Subject::hasConflicts() const {
  return isLL1() ? ll1Table().conflictCount() > 0 : table().hasConflicts();
}

std::size_t Subject::numberOf(const Rule& rule) const {
  const bool isAdded = rule.lhs().name().ends_with('\'') && !grammar().usesName(rule.lhs().name());
  return isAdded ? 0 : grammar().indexOf(rule) + 1;
}

std::string Subject::signOf(const Action& action, std::string_view shift) const {
  if (action.kind() == Action::Kind::Shift) return fmt::format("{}{}", shift, action.state());
  if (action.kind() == Action::Kind::Reduce) return fmt::format("r{}", numberOf(action.rule()));
  return action.kind() == Action::Kind::Accept ? "acc" : "err";
}

Action Subject::winnerOf(StateNumber state, const TerminalSymbol& terminal) const {
  return table().table().getAction(state, terminal).action();
}

int Subject::lineOf(const Rule& rule) const {
  return numberOf(rule) == 0 ? 0 : file_.rulePositions[numberOf(rule) - 1].line;
}

std::string_view keyOf(Method method) {
  constexpr std::array keys{"lr0", "slr", "lalr", "lr1", "ll1"};
  return keys.at(static_cast<std::size_t>(method));
}

}  // namespace slr::report
