#include "analysis/advice/lost_rules.hpp"

#include <algorithm>
#include <set>

namespace slr::detail {
namespace {

/// What a parser can still do in a state.
struct OpenMoves {
  std::set<SymbolId> symbols;
  std::set<RuleId> reductions;
};

/// A goto is taken only if some rule of its non-terminal can begin in the state.
OpenMoves movesLeftIn(StateId state, const GeneralTable& table) {
  const IndexedGrammar& grammar = table.grammar();
  OpenMoves moves;
  for (const SymbolId terminal : grammar.terminals()) {
    if (table.shift(state, terminal) != none<StateId>) moves.symbols.insert(terminal);
    for (const RuleId rule : table.reductions(state, terminal)) moves.reductions.insert(rule);
  }
  const auto canBegin = [&](RuleId rule) {
    return grammar.rhs(rule).empty() ? moves.reductions.contains(rule)
                                     : moves.symbols.contains(grammar.rhs(rule)[0]);
  };
  for (bool grew = true; std::exchange(grew, false);) {
    for (const SymbolId symbol : table.automaton().symbolsOf(state)) {
      if (!grammar.isTerminal(symbol) && std::ranges::any_of(grammar.rulesFor(symbol), canBegin))
        grew = moves.symbols.insert(symbol).second || grew;
    }
  }
  return moves;
}

std::set<RuleId> reducibleRules(const GeneralTable& table) {
  const TableCells& cells = table.annotated().packed().cells();
  std::set<StateId> contested;
  for (const Contest& contest : cells.contests) contested.insert(contest.state);

  std::set<RuleId> rules;
  std::vector<bool> isReached(table.automaton().states.size());
  std::vector<StateId> todo{StateId{}};
  const auto reach = [&](StateId state) {
    if (!isReached[number(state)]) todo.push_back(state);
    isReached[number(state)] = true;
  };
  while (!todo.empty()) {
    const StateId state = todo.back();
    todo.pop_back();
    if (contested.contains(state)) {
      OpenMoves moves = movesLeftIn(state, table);
      rules.merge(moves.reductions);
      for (const SymbolId symbol : moves.symbols) reach(table.automaton().target(state, symbol));
    } else {
      for (const auto& [rule, terminals] : cells.reductionsOf(state)) rules.insert(rule);
      for (const StateId target : table.automaton().targetsOf(state)) reach(target);
    }
  }
  return rules;
}

}  // namespace

std::vector<Rule> findLostRules(const GeneralTable& before, const GeneralTable& after) {
  const std::set<RuleId> kept = reducibleRules(after);
  std::vector<Rule> lost;
  for (const RuleId rule : reducibleRules(before)) {
    if (!kept.contains(rule)) lost.push_back(before.automaton().grammar.rules()[number(rule)]);
  }
  return lost;
}

}  // namespace slr::detail
