#include "report/pages/automaton_page.hpp"

#include <map>
#include <set>

#include "builder/table/packed_table.hpp"
#include "report/json/object_writer.hpp"

namespace slr::report {
namespace {

constexpr int mostDrawnStates = 40;
constexpr std::size_t mostDrawnEdges = 100;

Text lookaheadsOf(const Page& page, const ItemGroup& group) {
  return group.lookaheads.empty() ? Text{} : page.set(group.lookaheads);
}

/// The transitions to and from one state.
class Neighbourhood {
 public:
  Neighbourhood(const LRAutomaton& automaton, StateNumber centre)
      : drawn{centre}, outgoing{automaton.transitions(centre)} {
    constexpr std::size_t mostPredecessors = 16;
    constexpr std::size_t mostSuccessors = 12;
    const detail::PackedAutomaton& packed = automaton.packed();
    const detail::StateId id = packed.checked(centre);
    for (const detail::StateId from : packed.states.ids()) {
      if (std::ranges::count(packed.targetsOf(from), id) == 0) continue;
      const auto transitions = automaton.transitions(static_cast<StateNumber>(from));
      incoming.push_back(*std::ranges::find(transitions, centre, &Transition::to));
    }
    for (std::size_t index = 0; index < std::min(incoming.size(), mostPredecessors); ++index)
      drawn.insert(incoming[index].from);
    for (std::size_t index = 0; index < std::min(outgoing.size(), mostSuccessors); ++index)
      drawn.insert(outgoing[index].to);
  }

  [[nodiscard]] std::vector<Transition> leftOut() const {
    std::vector<Transition> transitions = incoming;
    transitions.insert(transitions.end(), outgoing.begin(), outgoing.end());
    std::erase_if(transitions, [&](const Transition& one) {
      return drawn.contains(one.from) && drawn.contains(one.to);
    });
    return transitions;
  }

  std::set<StateNumber> drawn;
  std::vector<Transition> incoming;
  std::vector<Transition> outgoing;
};

/// The state whose neighbours are drawn, unless the whole automaton is.
std::optional<StateNumber> centreOf(const AutomatonResult& result) {
  const LRAutomaton& automaton = result.table.automaton();
  const bool isLarge = automaton.stateCount() > mostDrawnStates ||
                       automaton.packed().targets.size() > mostDrawnEdges;
  return isLarge ? result.focus.value_or(0) : result.focus;
}

void writeNeighbours(const Page& page, StateNumber centre, const Neighbourhood& around) {
  constexpr std::size_t mostListed = 20;
  page.paragraph(say::neighbourCounts, centre, around.incoming.size(), around.outgoing.size());
  const std::vector<Transition> leftOut = around.leftOut();
  if (leftOut.empty()) return;
  page.paragraph(say::transitionsLeftOut);
  page.longListing(leftOut.size(), mostListed, say::andMore, [&](std::size_t index) {
    const Transition& one = leftOut[index];
    return (gotoOf(one) + " = " + stateName(one.to))
        .linked(linkToState(one.to == centre ? one.from : one.to));
  });
}

/// Shortens a line of a box to about `mostColumns`, and keeps the symbols on each side of the dot.
std::string shortened(const Text& item, std::size_t mostColumns) {
  constexpr std::size_t columnsAfterDot = 16;
  std::string text = item.plain();
  const std::size_t arrow = text.find(" → ");
  if (item.width() > mostColumns && arrow != std::string::npos) {
    const std::size_t dot = std::min(text.find(" • "), text.rfind(" •"));
    const std::size_t body = text.find(' ', arrow + 1);
    const auto isTooFar = [&](std::size_t cut) {
      const std::size_t columns = displayWidth(text.substr(0, body) + text.substr(cut, dot - cut));
      return columns + columnsAfterDot > mostColumns;
    };
    std::size_t cut = body;
    while (cut < dot && isTooFar(cut)) cut = text.find(' ', cut + 1);
    if (cut > body) text.replace(body, cut - body, " …");
    mostColumns = std::max(mostColumns, displayWidth(text.substr(0, body)) + columnsAfterDot);
  }
  const std::vector<Text> parts = Text{text}.wrapped(mostColumns);
  return parts[0].plain() + (parts.size() > 1 ? " …" : "");
}

Text closureOf(const Page& page, const LRAutomaton& automaton, StateNumber state) {
  std::vector<Text> kernel;
  const detail::PackedAutomaton& packed = automaton.packed();
  const std::size_t size = packed.coreOf(packed.checked(state)).kernel.size();
  for (const ItemGroup& group : automaton.itemGroups(state)) {
    if (kernel.size() == size) break;
    kernel.push_back(code("[") + textOf(group.core) + code(group.lookaheads.empty() ? "" : ", ") +
                     lookaheadsOf(page, group) + code("]"));
  }
  return page.words(say::closureOf, join(kernel, ", "));
}

Cards::Card cardOf(const Page& page, const LRAutomaton& automaton, StateNumber state) {
  Cards::Card card{{{stateName(state).linked(linkToState(state))}},
                   itemLines(page, automaton, state)};
  for (const Transition& transition : automaton.transitions(state))
    card.entries.push_back(
        (gotoOf(transition) + " = ").styled(Style::Faint) +
        stateName(transition.to).styled(Style::Faint).linked(linkToState(transition.to)));
  return card;
}

}  // namespace

Diagram::State boxOf(const Page& page, const AnnotatedTable& table, StateNumber state,
                     bool isChosen) {
  const std::size_t mostLines = isChosen ? 100 : 16;
  constexpr std::size_t mostColumns = 56;
  Diagram::State box{state, {}};
  const std::vector<Text> items = itemLines(page, table.automaton(), state);
  for (const Text& item :
       std::span{items}.first(items.size() > mostLines ? mostLines - 1 : items.size()))
    box.lines.push_back(shortened(item, mostColumns));
  if (items.size() > mostLines)
    box.lines.push_back(page.words(say::moreItems, items.size() - box.lines.size()).plain());
  for (const ActionCell& cell : table.row(state)) {
    box.hasConflict = box.hasConflict || cell.actions.size() > 1;
    box.accepts =
        box.accepts || std::count(cell.actions.begin(), cell.actions.end(), Action::accept()) > 0;
  }
  return box;
}

std::vector<Text> itemLines(const Page& page, const LRAutomaton& automaton, StateNumber state) {
  constexpr std::size_t widestAligned = 40;
  std::vector<Text> lines;
  std::vector<Text> lookaheads;
  for (const ItemGroup& group : automaton.itemGroups(state)) {
    lines.push_back(textOf(group.core));
    lookaheads.push_back(lookaheadsOf(page, group));
  }
  appendAligned(lines, lookaheads, 2, widestAligned);
  return lines;
}

void writeDiagram(const Page& page, const AutomatonResult& result) {
  const LRAutomaton& automaton = result.table.automaton();
  const std::optional<StateNumber> focus = centreOf(result);
  std::set<StateNumber> states;
  if (focus) states = Neighbourhood{automaton, *focus}.drawn;
  for (StateNumber state = 0; !focus && state < automaton.stateCount(); ++state)
    states.insert(state);

  Diagram diagram;
  if (focus)
    diagram.caption =
        page.words(say::neighbourhood, states.size(), automaton.stateCount(), *focus).plain();
  for (const StateNumber state : states) {
    diagram.states.push_back(boxOf(page, result.table, state, state == result.focus));
    diagram.states.back().isFocus = state == focus;
    for (const auto& [from, symbol, to] : automaton.transitions(state)) {
      if (states.contains(to) && (!focus || from == focus || to == focus))
        diagram.edges.push_back({from, to, shown(symbol)});
    }
  }
  page.document().add(diagram);
}

void writeCollection(const Page& page, const LRAutomaton& automaton, char letter) {
  constexpr std::size_t mostRepeats = 200;  // The limit for one card.
  const auto name = [&](StateNumber state) { return stateName(state, letter); };
  std::map<StateNumber, Text> closures;
  const auto closure = [&](StateNumber state) -> const Text& {
    Text& text = closures[state];
    if (text.empty()) text = closureOf(page, automaton, state);
    return text;
  };
  page.document().add(Cards{[&](const Cards::Visit& add) {
    add([&] { return Cards::Card{{{name(0), closure(0)}}, itemLines(page, automaton, 0)}; });
    StateNumber next = 1;
    std::vector<Transition> repeats;  // Transitions to states that were already found.
    const auto addRepeats = [&] {
      if (repeats.empty()) return;
      add([&] {
        Cards::Card card;
        for (const Transition& repeat : repeats) {
          card.headings.push_back({name(next).styled(Style::Faint), gotoOf(repeat, letter),
                                   closure(repeat.to), name(repeat.to)});
        }
        return card;
      });
      repeats.clear();
    };
    for (StateNumber from = 0; from < automaton.stateCount(); ++from) {
      for (const Transition& transition : automaton.transitions(from)) {
        if (transition.to == next || repeats.size() == mostRepeats) addRepeats();
        if (transition.to < next) {
          repeats.push_back(transition);
          continue;
        }
        add([&] {
          return Cards::Card{{{name(next), gotoOf(transition, letter), closure(next)}},
                             itemLines(page, automaton, next)};
        });
        ++next;
      }
    }
    addRepeats();
  }});
}

void writePage(const Page& page, const AutomatonResult& result) {
  const LRAutomaton& automaton = result.table.automaton();
  const Text kind = nameOf(automaton.hasLookaheads() ? result.method : Method::LR0);
  page.heading(2, page.words(say::automatonTitle, kind, automaton.stateCount()));
  writeDiagram(page, result);
  std::optional<Neighbourhood> around;
  if (result.focus) writeNeighbours(page, *result.focus, around.emplace(automaton, *result.focus));
  page.document().add(Cards{[&](const Cards::Visit& add) {
    if (around) {
      for (const StateNumber state : around->drawn)
        add([&] { return cardOf(page, automaton, state); });
    } else {
      for (StateNumber state = 0; state < automaton.stateCount(); ++state)
        add([&] { return cardOf(page, automaton, state); });
    }
  }});
}

void writeJson(Output& output, const Subject& subject, const AutomatonResult& result) {
  const LRAutomaton& automaton = result.table.automaton();
  ObjectWriter object{output};
  object.array("states", static_cast<std::size_t>(automaton.stateCount()), [&](std::size_t state) {
    Json items = Json::array();
    for (const auto& [core, lookaheads] : automaton.itemGroups(static_cast<StateNumber>(state))) {
      items.push_back({{"rule", subject.numberOf(core.rule())}, {"dot", core.dot()}});
      if (automaton.hasLookaheads()) items.back()["lookaheads"] = namesOf(lookaheads);
    }
    Json targets = Json::object();
    for (const auto& [from, symbol, to] : automaton.transitions(static_cast<StateNumber>(state)))
      targets[symbol.name()] = to;
    return Json{{"items", std::move(items)}, {"transitions", std::move(targets)}};
  });
  object.close();
}

}  // namespace slr::report
