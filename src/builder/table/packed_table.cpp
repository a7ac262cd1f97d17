#include "builder/table/packed_table.hpp"

namespace slr::detail {

PackedTable::PackedTable(LRAutomaton automaton, const SymbolSets* follow)
    : automaton_{std::move(automaton)}, cells_{fillTable(automaton_.packed(), follow)} {
  shifts_.reserve(automaton_.packed().states.size());
  for (StateNumber state = 0; state < automaton_.stateCount(); ++state) shifts_.emplace_back(state);
  for (const Rule& rule : automaton_.grammar().rules()) reductions_.emplace_back(rule);
}

const ActionCommand& PackedTable::commandOf(RuleId rule) const {
  if (rule == automaton_.grammar().indexed().startRule()) return accept_;
  return reductions_[number(rule)];
}

std::vector<Action> PackedTable::actionsOf(const Contest& contest) const {
  std::vector<Action> actions;
  if (contest.shift != none<StateId>) actions.push_back(shifts_[number(contest.shift)].action());
  for (const RuleId rule : cells_.rulesOf(contest)) actions.push_back(commandOf(rule).action());
  return actions;
}

const ActionCommand& PackedTable::getAction(StateNumber state,
                                            const TerminalSymbol& terminal) const {
  const SymbolId column = automaton_.grammar().indexed().find(terminal);
  if (state < 0 || state >= stateCount() || column == none<SymbolId>) return reject_;
  const auto row = static_cast<StateId>(state);

  if (const Contest* contest = cells_.findContest(row, column)) {
    if (contest->isForbidden) return reject_;
    if (contest->shift != none<StateId>) return shifts_[number(contest->shift)];
    return commandOf(cells_.rulesOf(*contest).front());
  }
  if (const StateId target = automaton_.packed().target(row, column); target != none<StateId>) {
    return shifts_[number(target)];
  }
  for (const auto& [rule, terminals] : cells_.reductionsOf(row)) {
    if (cells_.sets.contains(terminals, column)) return commandOf(rule);
  }
  return reject_;
}

std::optional<StateNumber> PackedTable::getGoTo(StateNumber state,
                                                const NonTerminalSymbol& symbol) const {
  if (state < 0 || state >= stateCount()) return std::nullopt;
  return automaton_.target(state, symbol);
}

std::vector<TerminalSymbol> PackedTable::terminals() const {
  return automaton_.grammar().terminals();
}

std::vector<NonTerminalSymbol> PackedTable::nonTerminals() const {
  std::vector<NonTerminalSymbol> symbols = automaton_.grammar().nonTerminals();
  std::erase(symbols, automaton_.grammar().startSymbol());
  return symbols;
}

}  // namespace slr::detail
