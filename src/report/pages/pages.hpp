#pragma once

// What each command shows. `solve` is made of the others' parts.

#include "report/pages/page.hpp"
#include "report/results/findings.hpp"

namespace slr::report {

/// The numbered rules; from 0 if `grammar` is augmented.
void writeRules(const Page& page, const Grammar& grammar);
void writeSets(const Page& page);
/// The rule that brought each element of FIRST and FOLLOW.
void writeSetOrigins(const Page& page);

/// All the states, or one and its neighbours.
void writeAutomaton(const Page& page, std::optional<StateNumber> focus);
/// The items of one state.
std::vector<Text> itemLines(const Page& page, const LRAutomaton& automaton, StateNumber state);
/// The picture, if the document draws any: of the whole if it is small and there is no focus.
void writeDiagram(const Page& page, std::optional<StateNumber> focus);
/// The states as they are found, one goto at a time.
void writeCollection(const Page& page, const LRAutomaton& automaton);

/// A conflict in one line.
Text describe(const Page& page, const Conflict& conflict);
Text describe(const Page& page, const LL1Conflict& conflict);
void writeTableSummary(const Page& page);
/// The table, its conflicts, and what precedence settled.
void writeTable(const Page& page);
/// The row and column of the grid's cell that a step of a parse reads, if it reads one.
std::optional<std::pair<std::size_t, std::size_t>> cellOf(const Page& page, const Trace& trace,
                                                          const Trace::Step& step);

/// The verdict, then whatever else the result holds. `showsError` adds the error's place and cause.
void writeParse(const Page& page, std::string_view word, const ParseResult& result,
                bool showsError);

void writeCheck(const Page& page, const CheckResult& result);
/// Why a grammar is or is not of a class, in one line.
Text reasonOf(const Page& page, const Verdict& verdict);

void writeExplanations(const Page& page, const ExplainResult& result);
void writeExplanations(const Page& page, const LL1ExplainResult& result);

void writeSolution(const Page& page, const std::vector<std::string>& words,
                   std::optional<StateNumber> focus);

}  // namespace slr::report
