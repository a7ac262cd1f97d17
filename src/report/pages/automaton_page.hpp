#pragma once

#include <slr/builder/method.hpp>

#include "report/pages/page.hpp"

namespace slr::report {

struct AutomatonResult {
  Method method;
  /// It says which states accept, and which have a conflict.
  AnnotatedTable table;
  /// The state to show with its neighbours, in the place of the whole.
  std::optional<StateNumber> focus;
};

void writePage(const Page& page, const AutomatonResult& result);
void writeJson(Output& output, const Subject& subject, const AutomatonResult& result);

/// The picture: of the whole if it is small and there is no focus.
void writeDiagram(const Page& page, const AutomatonResult& result);
/// A state, as a diagram draws it.
Diagram::State boxOf(const Page& page, const AnnotatedTable& table, StateNumber state);
/// The items of one state.
std::vector<Text> itemLines(const Page& page, const LRAutomaton& automaton, StateNumber state);
/// The states as they are found, one goto at a time.
void writeCollection(const Page& page, const LRAutomaton& automaton, char letter);

inline Text stateName(StateNumber state, char letter = 'I') {
  return {fmt::format("{}{}", letter, state), Style::Strong};
}

inline Text gotoOf(const Transition& transition, char letter = 'I') {
  return Text{fmt::format("goto({}{}, ", letter, transition.from)} + textOf(transition.symbol) +
         ")";
}

}  // namespace slr::report
