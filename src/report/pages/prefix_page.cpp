#include "report/pages/prefix_page.hpp"

#include <span>

#include "report/json/object_writer.hpp"
#include "report/pages/automaton_page.hpp"

namespace slr::report {
namespace {

void writePath(const Page& page, const PrefixResult& result) {
  constexpr std::size_t mostDrawn = 12;
  Diagram diagram;
  std::set<StateNumber> states;
  std::set<std::pair<StateNumber, StateNumber>> edges;
  std::vector<Text> lines;
  for (std::size_t place = 0; place < result.path.size(); ++place) {
    const StateNumber state = result.path[place];
    if (states.insert(state).second && states.size() <= mostDrawn)
      diagram.states.push_back(boxOf(page, result.table, state));
    if (place == 0) continue;
    const Transition step{result.path[place - 1], result.prefix[place - 1], state};
    if (edges.emplace(step.from, step.to).second)
      diagram.edges.push_back({step.from, step.to, shown(step.symbol)});
    lines.push_back(gotoOf(step) + " = " + stateName(state).linked(linkToState(state)));
  }
  if (states.size() <= mostDrawn) page.document().add(diagram);
  if (!lines.empty()) page.listing(std::move(lines));
}

}  // namespace

void writePage(const Page& page, const PrefixResult& result) {
  const LRAutomaton& automaton = result.table.automaton();
  const StateNumber last = result.path.back();
  const Text prefix = sequenceOf(result.prefix);
  page.document().add(
      Paragraph{page.words(result.isViable() ? say::isViable : say::isNotViable, prefix)
                    .styled(result.isViable() ? Style::Good : Style::Bad)});
  writePath(page, result);
  if (result.isViable()) {
    page.paragraph(say::validItems, textOfState(last));
  } else {
    const std::size_t read = result.path.size() - 1;
    page.paragraph(say::prefixStops, sequenceOf(std::span{result.prefix}.first(read)),
                   textOfState(last), textOf(result.prefix[read]));
  }
  page.listing(itemLines(page, automaton, last));
}

void writeJson(Output& output, const Subject& /*subject*/, const PrefixResult& result) {
  ObjectWriter object{output};
  object.field("viable", result.isViable());
  if (result.isViable()) object.field("state", result.path.back());
  object.field("path", result.path);
  object.close();
}

}  // namespace slr::report
