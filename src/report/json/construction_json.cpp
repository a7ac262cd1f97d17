#include "analysis/verdict.hpp"
#include "report/json/json.hpp"
#include "report/json/object_writer.hpp"

namespace slr::report::json {
namespace {

void addRules(ObjectWriter& object, const Grammar& grammar) {
  object.field("start", grammar.startSymbol().name());
  object.array("rules", grammar.rules().size(), [&](std::size_t i) {
    return Json{{"lhs", grammar.rules()[i].lhs().name()},
                {"rhs", namesOf(grammar.rules()[i].rhs())}};
  });
}

void writeSymbolSets(Output& output, const Grammar& grammar, const SymbolSets& sets) {
  ObjectWriter object{output};
  for (const NonTerminalSymbol& symbol : grammar.nonTerminals())
    object.field(symbol.name(), namesOf(sets.at(symbol)));
  object.close();
}

Json targetsOf(const LRAutomaton& automaton, std::size_t state, bool withTerminals) {
  Json targets = Json::object();
  for (const auto& [from, symbol, to] : automaton.transitions(static_cast<StateNumber>(state))) {
    if (withTerminals || symbol.isNonTerminal()) targets[symbol.name()] = to;
  }
  return targets;
}

void addLL1Table(ObjectWriter& object, const Subject& subject, bool isSummary) {
  object.field("conflicts", subject.ll1Table().conflictCount());
  if (isSummary) return;
  ObjectWriter rows{object.key("table")};
  for (const NonTerminalSymbol& head : subject.grammar().nonTerminals()) {
    Json cells = Json::object();
    for (const auto& [terminal, rules] : subject.ll1Table().row(head))
      cells[terminal.name()] = numbersOf(subject, rules);
    rows.field(head.name(), cells);
  }
  rows.close();
}

void addLRTable(ObjectWriter& object, const Subject& subject, bool isSummary) {
  const AnnotatedTable& table = subject.table();
  const auto states = static_cast<std::size_t>(table.automaton().stateCount());
  object.field("states", states);
  object.field("shift_reduce", table.shiftReduceCount());
  object.field("reduce_reduce", table.reduceReduceCount());
  if (isSummary) return;

  object.array("action", states, [&](std::size_t row) {
    const auto state = static_cast<StateNumber>(row);
    Json cells = Json::object();
    for (auto& [terminal, actions] : table.row(state)) {
      if (actions.size() > 1 && subject.resolves()) actions = {subject.winnerOf(state, terminal)};
      if (actions[0] != Action::error()) cells[terminal.name()] = signsOf(subject, actions);
    }
    return cells;
  });
  object.array("goto", states,
               [&](std::size_t state) { return targetsOf(table.automaton(), state, false); });

  const std::vector<Conflict> conflicts = table.conflicts();
  object.array("conflict_cells", conflicts.size(),
               [&](std::size_t i) { return jsonOf(subject, conflicts[i]); });
  const std::vector<Resolution> choices = table.resolutions();
  object.array("precedence", choices.size(), [&](std::size_t i) {
    constexpr std::array reasons{"terminal_binds_tighter", "right", "rule_binds_tighter", "left",
                                 "nonassoc"};
    const auto& [state, terminal, reason, winner, losers] = choices[i];
    return Json{{"state", state},
                {"terminal", terminal.name()},
                {"winner", subject.signOf(winner)},
                {"losers", signsOf(subject, losers)},
                {"reason", reasons.at(static_cast<std::size_t>(reason))}};
  });
}

}  // namespace

void writeSets(Output& output, const Subject& subject) {
  const Grammar& grammar = subject.grammar();
  const SymbolSets first = FastGrammarOperation{}.firstSets(grammar);
  std::vector<NonTerminalSymbol> nullable = grammar.nonTerminals();
  std::erase_if(nullable, [&](const NonTerminalSymbol& symbol) {
    return !first.at(symbol).contains(EmptySymbol{});
  });

  ObjectWriter object{output};
  addRules(object, grammar);
  object.field("nullable", namesOf(nullable));
  writeSymbolSets(object.key("first"), grammar, first);
  writeSymbolSets(object.key("follow"), grammar, FastGrammarOperation{}.followSets(grammar));
  object.close();
}

void writeCheck(Output& output, const CheckResult& result) {
  ObjectWriter object{output};
  Json cells = Json::object();
  for (const Verdict& verdict : result.verdicts) {
    object.field(keyOf(verdict.method), verdict.holds ? Json(*verdict.holds) : Json());
    if (!verdict.holds || verdict.decidedBy != verdict.method) continue;
    cells[std::string{keyOf(verdict.method)}] = {{"conflicting", verdict.conflictingCells},
                                                 {"settled_by_precedence", verdict.settledCells}};
  }
  object.field("cells", cells);
  object.field("unreachable", namesOf(result.faults.unreachable));
  object.field("unproductive", namesOf(result.faults.unproductive));
  object.field("cyclic", namesOf(result.faults.cyclic));
  object.field("left_recursive", namesOf(result.faults.leftRecursive));
  object.array("sentences", result.sentences.size(),
               [&](std::size_t i) { return namesOf(result.sentences[i]); });
  object.close();
}

void writeAutomaton(Output& output, const Subject& subject) {
  const LRAutomaton& automaton = subject.table().automaton();
  ObjectWriter object{output};
  object.array("states", static_cast<std::size_t>(automaton.stateCount()), [&](std::size_t state) {
    Json items = Json::array();
    for (const auto& [core, lookaheads] : automaton.itemGroups(static_cast<StateNumber>(state))) {
      items.push_back({{"rule", subject.numberOf(core.rule())}, {"dot", core.dot()}});
      if (automaton.hasLookaheads()) items.back()["lookaheads"] = namesOf(lookaheads);
    }
    return Json{{"items", std::move(items)}, {"transitions", targetsOf(automaton, state, true)}};
  });
  object.close();
}

void writeTable(Output& output, const Subject& subject, bool isSummary) {
  ObjectWriter object{output};
  object.field("method", keyOf(subject.method()));
  if (subject.isLL1()) {
    addLL1Table(object, subject, isSummary);
  } else {
    addLRTable(object, subject, isSummary);
  }
  object.close();
}

void writeSolution(Output& output, const Subject& subject, const std::vector<std::string>& words) {
  ObjectWriter object{output};
  object.field("method", keyOf(subject.method()));
  object.field("verdict", subject.isLL1()
                              ? !subject.hasConflicts()
                              : detail::verdictOf(subject.table(), subject.method()).holds == true);
  writeSets(object.key("sets"), subject);
  if (!subject.isLL1()) writeAutomaton(object.key("automaton"), subject);
  writeTable(object.key("table"), subject, false);
  object.key("words") << "[";
  for (const std::string& word : words) {
    ObjectWriter entry{output << (&word == &words.front() ? "" : ",")};
    entry.field("word", word);
    if (subject.canParse())
      writeParse(entry.key("parse"), subject,
                 parseWord(subject, word, {.derivation = true, .trace = true, .tree = true}));
    entry.close();
  }
  output << "]";
  object.close();
}

void writeGrammar(Output& output, const Grammar& grammar, const std::string& text) {
  ObjectWriter object{output};
  addRules(object, grammar);
  object.field("text", text);
  object.close();
}

}  // namespace slr::report::json
