#pragma once

#include <slr/builder/method.hpp>

#include "report/pages/page.hpp"

namespace slr::report {

struct AutomatonResult {
  Method method;
  /// Used to find which states accept and which have a conflict.
  AnnotatedTable table;
  /// If set, only this state and its neighbours are shown instead of the whole automaton.
  std::optional<StateNumber> focus;
};

void writePage(const Page& page, const AutomatonResult& result);
void writeJson(Output& output, const Subject& subject, const AutomatonResult& result);

/// Writes the diagram. It shows the whole automaton if the automaton is small and there is no
/// focus.
void writeDiagram(const Page& page, const AutomatonResult& result);
/// Returns the box that represents a state in a diagram. A long list of items is cut short. The box
/// of a state that the user chose holds more items.
Diagram::State boxOf(const Page& page, const AnnotatedTable& table, StateNumber state,
                     bool isChosen = false);
/// The items of one state.
std::vector<Text> itemLines(const Page& page, const LRAutomaton& automaton, StateNumber state);
/// Writes the states in the order in which they are found, one goto at a time.
void writeCollection(const Page& page, const LRAutomaton& automaton, char letter);

inline Text stateName(StateNumber state, char letter = 'I') {
  return {fmt::format("{}{}", letter, state), Style::Strong};
}

inline Text gotoOf(const Transition& transition, char letter = 'I') {
  return Text{fmt::format("goto({}{}, ", letter, transition.from)} + textOf(transition.symbol) +
         ")";
}

}  // namespace slr::report
