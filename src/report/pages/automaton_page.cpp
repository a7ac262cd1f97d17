#include <set>

#include "builder/table/packed_table.hpp"
#include "report/pages/pages.hpp"

namespace slr::report {
namespace {

constexpr int mostDrawnStates = 40;
constexpr std::size_t mostDrawnEdges = 100;

Text lookaheadsOf(const Page& page, const ItemGroup& group) {
  return group.lookaheads.empty() ? Text{} : code("{") + page.set(group.lookaheads) + code("}");
}

/// A state, some of those that lead to it, and some of those that it leads to.
std::set<StateNumber> neighbourhoodOf(const LRAutomaton& automaton, StateNumber centre) {
  constexpr std::size_t mostBefore = 4;
  constexpr std::size_t mostInAll = 13;
  const detail::PackedAutomaton& packed = automaton.packed();
  const detail::StateId id = packed.checked(centre);
  std::set<StateNumber> states{centre};
  for (const detail::StateId from : packed.states.ids()) {
    if (states.size() > mostBefore) break;
    const auto targets = packed.targetsOf(from);
    if (std::find(targets.begin(), targets.end(), id) != targets.end())
      states.insert(static_cast<StateNumber>(from));
  }
  for (const Transition& transition : automaton.transitions(centre)) {
    if (states.size() < mostInAll) states.insert(transition.to);
  }
  return states;
}

Diagram::State boxOf(const Page& page, StateNumber state) {
  constexpr std::size_t mostLines = 16;
  constexpr std::size_t mostColumns = 56;
  const AnnotatedTable& table = page.subject().table();
  Diagram::State box{state, {}};
  const std::vector<Text> items = itemLines(page, table.automaton(), state);
  for (const Text& item :
       std::span{items}.first(items.size() > mostLines ? mostLines - 1 : items.size())) {
    const std::vector<Text> parts = item.wrapped(mostColumns);
    box.lines.push_back(parts[0].plain() + (parts.size() > 1 ? " …" : ""));
  }
  if (items.size() > mostLines)
    box.lines.push_back(page.words(say::moreItems, items.size() - box.lines.size()).plain());
  for (const ActionCell& cell : table.row(state)) {
    box.hasConflict = box.hasConflict || cell.actions.size() > 1;
    box.accepts =
        box.accepts || std::count(cell.actions.begin(), cell.actions.end(), Action::accept()) > 0;
  }
  return box;
}

std::vector<Text> indented(const Text& title, const std::vector<Text>& lines) {
  std::vector<Text> all{title};
  for (const Text& line : lines) all.push_back(Text{"    "} + line);
  return all;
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
  return page.words(say::closureOf, join(kernel, " "));
}

}  // namespace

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

void writeDiagram(const Page& page, std::optional<StateNumber> focus) {
  if (!page.document().drawsDiagrams()) return;
  const LRAutomaton& automaton = page.subject().table().automaton();
  if (automaton.stateCount() > mostDrawnStates ||
      automaton.packed().targets.size() > mostDrawnEdges)
    focus = focus.value_or(0);

  std::set<StateNumber> states;
  if (focus) states = neighbourhoodOf(automaton, *focus);
  for (StateNumber state = 0; !focus && state < automaton.stateCount(); ++state)
    states.insert(state);

  Diagram diagram;
  if (focus)
    diagram.caption =
        page.words(say::neighbourhood, states.size(), automaton.stateCount(), *focus).plain();
  for (const StateNumber state : states) {
    diagram.states.push_back(boxOf(page, state));
    for (const auto& [from, symbol, to] : automaton.transitions(state)) {
      if (states.contains(to) && (!focus || from == focus || to == focus))
        diagram.edges.push_back({from, to, shown(symbol)});
    }
  }
  page.document().add(diagram);
}

void writeAutomaton(const Page& page, std::optional<StateNumber> focus) {
  const LRAutomaton& automaton = page.subject().table().automaton();
  const Text kind =
      page.subject().method() == Method::SLR ? nameOf(Method::LR0) : page.methodName();
  page.heading(2, page.words(say::automatonTitle, kind, automaton.stateCount()));
  writeDiagram(page, focus);
  if (page.document().takesOnlyPictures()) return;

  const auto writeState = [&](StateNumber state) {
    std::vector<Text> lines = itemLines(page, automaton, state);
    for (const Transition& transition : automaton.transitions(state)) {
      lines.push_back(
          (gotoOf(transition) + fmt::format(" = I{}", transition.to)).styled(Style::Faint));
    }
    page.listing(indented(stateName(state), lines));
  };
  if (focus) {
    page.paragraph(say::onlyNeighbours, *focus);
    for (const StateNumber state : neighbourhoodOf(automaton, *focus)) writeState(state);
  }
  for (StateNumber state = 0; !focus && state < automaton.stateCount(); ++state) writeState(state);
}

void writeCollection(const Page& page, const LRAutomaton& automaton) {
  page.listing(indented(stateName(0) + " = " + closureOf(page, automaton, 0),
                        itemLines(page, automaton, 0)));
  std::vector<Text> closures{{}};  // Of the states found so far.
  std::vector<Text> repeats;
  for (StateNumber from = 0; from < automaton.stateCount(); ++from) {
    for (const Transition& transition : automaton.transitions(from)) {
      const auto next = static_cast<StateNumber>(closures.size());
      if (transition.to < next) {
        repeats.push_back(
            Text{fmt::format("I{}", next), Style::Faint} + " = " + gotoOf(transition) + " = " +
            closures[static_cast<std::size_t>(transition.to)] + " = " + stateName(transition.to));
        continue;
      }
      if (!repeats.empty()) page.listing(std::exchange(repeats, {}));
      closures.push_back(closureOf(page, automaton, next));
      page.listing(indented(stateName(next) + " = " + gotoOf(transition) + " = " + closures.back(),
                            itemLines(page, automaton, next)));
    }
  }
  if (!repeats.empty()) page.listing(std::move(repeats));
}

}  // namespace slr::report
