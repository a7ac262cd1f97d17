#include "classroom/marking/pushdown.hpp"

#include "classroom/marking/part_marking.hpp"

namespace slr::detail::sheet {
namespace {

using ActionKind = WrittenAction::Kind;

Entry entryOf(RuleId rule, const IndexedGrammar& grammar) {
  return rule == grammar.startRule() ? Entry{Entry::Kind::Accept}
                                     : Entry{Entry::Kind::SpeltRule, {}, number(rule)};
}

}  // namespace

WrittenRows rightRows(const Problem& problem, const std::map<KeyId, StateName>& names,
                      std::string_view prefix) {
  const IndexedGrammar& grammar = problem.indexed();
  WrittenRows rows;
  if (!problem.traits().hasAutomaton()) {
    for (const SymbolId head : grammar.nonTerminals()) {
      if (head == grammar.start()) continue;
      WrittenRow& row = rows[grammar.symbol(head).name()];
      for (const auto& [terminal, rules] : predictionsFor(head, grammar, problem.rightSets())) {
        for (const RuleId rule : rules)
          row.cells[terminal].entries.push_back(entryOf(rule, grammar));
      }
    }
    return rows;
  }
  const auto nameOfState = [&](KeyId state) {
    return names.contains(state) ? names.at(state) : fmt::format("{}{}", prefix, number(state));
  };
  const AnswerKey& key = problem.key();
  for (const KeyId state : key.states().ids()) {
    WrittenRow& row = rows[nameOfState(state)];
    for (const auto& [symbol, cell] : key[state].row) {
      std::vector<Entry>& entries = row.cells[symbol].entries;
      if (cell.moves)
        entries.push_back({Entry::Kind::Move, nameOfState(key.target(state, symbol))});
      for (const RuleId rule : cell.rules) entries.push_back(entryOf(rule, grammar));
    }
  }
  return rows;
}

Configuration Pushdown::startOn(Symbols word) const {
  return {{{isBottomUp() ? noSymbol : problem_.start(), initial_, initial_}}, std::move(word)};
}

std::vector<Entry> Pushdown::entriesAt(const std::string& row, SymbolId column) const {
  std::vector<Entry> entries;
  const auto found = rows_.find(row);
  for (const SymbolId symbol : {column, reductionColumn}) {
    if (found == rows_.end() || !found->second.cells.contains(symbol)) continue;
    const std::vector<Entry>& more = found->second.cells.at(symbol).entries;
    entries.insert(entries.end(), more.begin(), more.end());
  }
  return entries;
}

StateName Pushdown::targetOf(const StateName& state, SymbolId symbol) const {
  const std::vector<Entry> entries = entriesAt(state, symbol);
  const auto move = std::ranges::find(entries, Entry::Kind::Move, &Entry::kind);
  return move == entries.end() ? StateName{} : move->state;
}

std::optional<Move> Pushdown::moveBy(const Entry& entry, Configuration from) const {
  const IndexedGrammar& grammar = problem_.indexed();
  if (entry.kind == Entry::Kind::Move) {
    if (from.input.empty()) return std::nullopt;
    from.stack.push_back({from.lookahead(), entry.state, entry.state});
    from.input.erase(from.input.begin());
    return Move{ActionKind::Shift, {}, std::move(from)};
  }
  const RuleId rule = spell_.ruleOf(entry);
  if (rule == grammar.startRule())
    return from.input.empty() ? std::optional{Move{ActionKind::Accept, rule, std::move(from)}}
                              : std::nullopt;
  if (!spell_.exists(rule)) return std::nullopt;
  const std::span<const SymbolId> body = grammar.rhs(rule);
  if (isBottomUp()) {
    if (from.stack.size() <= body.size()) return std::nullopt;
    from.stack.resize(from.stack.size() - body.size());
    const StateName target = targetOf(from.stack.back().state, grammar.lhs(rule));
    if (target.empty()) return std::nullopt;
    from.stack.push_back({grammar.lhs(rule), target, target});
  } else {
    from.stack.pop_back();
    std::for_each(body.rbegin(), body.rend(),
                  [&](SymbolId symbol) { from.stack.push_back({symbol}); });
  }
  from.output.push_back(spell_.numberOf(rule));
  return Move{ActionKind::Rule, rule, std::move(from)};
}

std::vector<Move> Pushdown::movesFrom(const Configuration& from) const {
  constexpr std::size_t stepsOfEntry = 20;
  problem_.budget().spend(stepsOfEntry * (1 + from.stack.size()) + from.input.size() +
                          from.output.size());
  const IndexedGrammar& grammar = problem_.indexed();
  std::vector<Move> moves;
  if (from.stack.empty()) {
    if (!isBottomUp() && from.input.empty())
      moves.push_back({ActionKind::Accept, grammar.startRule(), from});
  } else if (const Configuration::Entry& top = from.stack.back();
             isBottomUp() || grammar.isNonTerminal(top.symbol)) {
    for (const Entry& entry :
         entriesAt(isBottomUp() ? top.state : spell_.symbol(top.symbol), from.lookahead())) {
      if (std::optional<Move> move = moveBy(entry, from)) moves.push_back(std::move(*move));
    }
  } else if (top.symbol == from.lookahead()) {
    Configuration& next = moves.emplace_back(Move{ActionKind::Shift, {}, from}).next;
    next.stack.pop_back();
    next.input.erase(next.input.begin());
  }
  if (moves.empty()) moves.push_back({ActionKind::Error, {}, from});
  return moves;
}

std::vector<Move> Pushdown::runOn(const Symbols& word) const {
  struct Node {
    Move move;
    std::size_t parent;
  };
  std::vector<Node> nodes{{{ActionKind::Unknown, {}, startOn(word)}, 0}};
  std::set<std::pair<std::vector<Configuration::Entry>, std::size_t>> seen;
  std::optional<std::size_t> last;
  // With left recursion, an LL(1) table can predict without end. If the word is in the language,
  // only the predictions that lead to it are followed.
  const auto isDeadEnd = [&](const Configuration& at) {
    Symbols form{word.begin(), word.end() - std::ssize(at.input)};
    for (auto entry = at.stack.rbegin(); entry != at.stack.rend(); ++entry)
      form.push_back(entry->symbol);
    return !problem_.chartOf(word).stepsFrom(form);
  };
  for (std::size_t next = 0; next < nodes.size(); ++next) {
    if (nodes[next].move.isFinal()) {
      const bool accepts = nodes[next].move.kind == ActionKind::Accept;
      if (accepts || !last) last = next;
      // With conflicts, another run may accept the word.
      if (accepts || next + 1 == nodes.size() ||
          !problem_.chartOf(word).stepsFrom({problem_.start()}))
        break;
      continue;
    }
    std::vector<Move> moves = movesFrom(nodes[next].move.next);
    if (!isBottomUp() && moves.size() > 1 && problem_.chartOf(word).stepsFrom({problem_.start()}))
      std::erase_if(moves, [&](const Move& move) { return isDeadEnd(move.next); });
    for (Move& move : moves) {
      if (move.isFinal() || seen.emplace(move.next.stack, move.next.input.size()).second)
        nodes.push_back({std::move(move), next});
    }
  }
  std::vector<Move> run;
  for (std::size_t node = last.value_or(nodes.size() - 1); node > 0; node = nodes[node].parent)
    run.push_back(std::move(nodes[node].move));
  std::ranges::reverse(run);
  return run;
}

}  // namespace slr::detail::sheet
