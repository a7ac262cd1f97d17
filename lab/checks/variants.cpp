#include "checks/variants.hpp"

#include <algorithm>
#include <map>

namespace slr::lab {
namespace {

/// Takes the place of a symbol among those of its kind. The start symbol has place 0.
using Namer = std::function<std::string(std::size_t)>;

Grammar renamed(const Grammar& grammar, const Namer& ofNonTerminal, const Namer& ofTerminal) {
  std::map<Symbol, std::string> names{{grammar.startSymbol(), ofNonTerminal(0)}};
  for (const NonTerminalSymbol& symbol : grammar.nonTerminals()) {
    if (!names.contains(symbol)) names.emplace(symbol, ofNonTerminal(names.size()));
  }
  std::size_t place = 0;
  for (const TerminalSymbol& symbol : grammar.terminals())
    names.emplace(symbol, ofTerminal(place++));
  std::vector<Rule> rules;
  for (const Rule& rule : grammar.rules()) {
    std::vector<Symbol> rhs;
    for (const Symbol& symbol : rule.rhs()) {
      const std::string& name = names.at(symbol);
      rhs.push_back(symbol.isTerminal() ? Symbol{TerminalSymbol{name}} : NonTerminalSymbol{name});
    }
    rules.emplace_back(NonTerminalSymbol{names.at(rule.lhs())}, rhs);
  }
  return Grammar{NonTerminalSymbol{ofNonTerminal(0)}, rules};
}

Namer lettersOf(const std::string& letters, const std::string& before = "",
                const std::string& after = "") {
  return [=](std::size_t place) { return before + letters.at(place) + after; };
}

Namer repeating(const std::string& first, char letter) {
  return [=](std::size_t place) { return first + std::string(place, letter); };
}

Disguise renaming(const Namer& ofNonTerminal, const Namer& ofTerminal, const detail::Phrase& hint) {
  return {[=](const Grammar& grammar) { return renamed(grammar, ofNonTerminal, ofTerminal); },
          Liberty::None, &hint};
}

Grammar upsideDown(const Grammar& grammar) {
  return Grammar{grammar.startSymbol(), {grammar.rules().rbegin(), grammar.rules().rend()}};
}

/// The first rule of each head, then the second of each, and so on.
Grammar interleaved(const Grammar& grammar) {
  std::vector<Rule> rules;
  for (std::size_t round = 0; rules.size() < grammar.rules().size(); ++round) {
    for (const NonTerminalSymbol& head : grammar.nonTerminals()) {
      if (round < grammar.rulesFor(head).size()) rules.push_back(grammar.rulesFor(head)[round]);
    }
  }
  return Grammar{grammar.startSymbol(), rules};
}

/// State 0 keeps its number, and the others are counted from the last.
StateNumber reversed(StateNumber state, int count) { return state == 0 ? 0 : count - state; }

/// The texts of 1 to `count`, with `between` them.
std::string series(std::size_t count, const std::string& between,
                   const std::function<std::string(std::size_t)>& textOf) {
  std::string text;
  for (std::size_t index = 1; index <= count; ++index)
    text += (index == 1 ? "" : between) + textOf(index);
  return text;
}

}  // namespace

Liberty& liberty() {
  static Liberty taken = Liberty::None;
  return taken;
}

Grammar freelyWritten(const Grammar& augmented) {
  if (liberty() != Liberty::Augmentation) return augmented;
  std::string name = "Goal";
  while (augmented.usesName(name)) name += "0";
  const NonTerminalSymbol start{name};
  std::vector<Rule> rules{augmented.rules().rbegin(), augmented.rules().rend()};
  std::erase(rules, augmented.startRule());
  rules.insert(rules.begin() + (std::ssize(rules) + 1) / 2,
               Rule{start, augmented.startRule().rhs()});
  return Grammar{start, rules};
}

ItemSet freelyOrdered(const ItemSet& items) {
  if (liberty() != Liberty::Order) return items;
  static std::minstd_rand random;  // NOLINT(*-random-generator-seed,cert-*): a failure must repeat.
  std::vector<Item> left{items.begin(), items.end()};
  ItemSet shuffled;
  for (; !left.empty(); left.pop_back()) {
    std::swap(left[random() % left.size()], left.back());
    shuffled.insert(left.back());
  }
  return shuffled;
}

LRAutomaton freelyNumbered(const LRAutomaton& automaton) {
  if (liberty() != Liberty::Order) return automaton;
  const int count = automaton.stateCount();
  std::vector<ItemSet> states;
  std::vector<Transition> transitions;
  for (StateNumber state = 0; state < count; ++state) {
    states.push_back(freelyOrdered(automaton.items(reversed(state, count))));
    for (const auto& [from, symbol, to] : automaton.transitions(reversed(state, count)))
      transitions.push_back({state, symbol, reversed(to, count)});
  }
  return LRAutomaton{automaton.grammar(), states, transitions};
}

AnalysisTable freelyNumbered(const AnalysisTable& table) {
  if (liberty() != Liberty::Order) return table;
  const int count = table.stateCount();
  std::vector<TerminalSymbol> terminals = table.terminals();
  terminals.push_back(TerminalSymbol::endMarker());
  AnalysisTable other;
  for (StateNumber state = 0; state < count; ++state) {
    const StateNumber row = reversed(state, count);
    for (const TerminalSymbol& terminal : terminals) {
      const Action action = table.getAction(state, terminal).action();
      if (action.kind() == Action::Kind::Shift)
        other.setAction(row, terminal, ShiftActionCommand{reversed(action.state(), count)});
      if (action.kind() == Action::Kind::Reduce)
        other.setAction(row, terminal, ReduceActionCommand{action.rule()});
      if (action.kind() == Action::Kind::Accept)
        other.setAction(row, terminal, AcceptActionCommand{});
    }
    for (const NonTerminalSymbol& symbol : table.nonTerminals()) {
      if (const std::optional<StateNumber> target = table.getGoTo(state, symbol))
        other.setGoTo(row, symbol, reversed(*target, count));
    }
  }
  return other;
}

const std::vector<Disguise>& disguises() {
  const std::string capitals = "SABCDFGHJKLM";
  const std::string small = "abcdefghjkmn";
  const auto same = [](const Grammar& grammar) { return grammar; };
  static const std::vector<Disguise> all{
      {upsideDown, Liberty::None, &say::hintRuleOrder},
      {interleaved, Liberty::None, &say::hintScatteredRules},
      {same, Liberty::Augmentation, &say::hintAnyAugmentation},
      {same, Liberty::Order, &say::hintAnyNumbering},
      renaming(lettersOf("PSEZTFGHJKLM"), lettersOf(small), say::hintStartName),
      renaming(repeating("S", '\''), lettersOf(small), say::hintPrimes),
      renaming(lettersOf(capitals, "N", "x"), lettersOf(small, "t", "x"), say::hintLongNames),
      renaming(lettersOf("sabcdfghjklm"), lettersOf("TUVWXYZNOPQR"), say::hintCapitals),
      renaming(lettersOf(capitals), lettersOf("ABSCDFGHJKLM"), say::hintSharedName),
      renaming(lettersOf(capitals), lettersOf("SABCDFGHJKLM"), say::hintSharedName),
      renaming(repeating("X", 'X'), repeating("x", 'x'), say::hintGluedNames),
      renaming(repeating("A", '1'), repeating("1", '1'), say::hintGluedNames)};
  return all;
}

Family manyTerminals(std::size_t size) {
  return {[](std::size_t count) {
            return grammarOf(
                "S -> B A; B -> b; A -> " +
                series(count - 1, " | ", [](std::size_t i) { return fmt::format("t{}", i); }));
          },
          size, &say::countsTerminals};
}

Family manyNonTerminals() {
  return {
      [](std::size_t size) {
        return grammarOf("S -> " +
                         series(size - 1, " | ",
                                [](std::size_t i) { return fmt::format("A{} u{}", i, i % 3); }) +
                         "; " + series(size - 1, "; ", [](std::size_t i) {
                           return fmt::format("A{0} -> t{0}", i);
                         }));
      },
      67, &say::countsNonTerminals};
}

Family longRule() {
  return {[](std::size_t size) {
            return grammarOf(
                "S -> " +
                series(size - 2, " ", [](std::size_t i) { return i % 2 == 0 ? "a" : "b"; }) +
                (size > 2 ? " " : "") + "A d; A -> c");
          },
          262, &say::countsRuleLength};
}

Family longChain(std::size_t size, bool isForFollow) {
  return {[isForFollow](std::size_t length) {
            const auto link = [&](std::size_t i) {
              const std::size_t head = isForFollow ? length - i : i;
              return fmt::format("A{} -> {}A{}", head, isForFollow ? "a " : "", head + 1);
            };
            return grammarOf(
                fmt::format("S -> A1 b; {}; A{} -> c", series(length - 1, "; ", link), length));
          },
          size, &say::countsChain};
}

}  // namespace slr::lab
