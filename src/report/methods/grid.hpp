#pragma once

// What the LR and the LL(1) tables share in how they are shown.

#include <slr/analysis/grammar_check.hpp>

#include "report/pages/page.hpp"

namespace slr::report {

/// A row of a grid, without its empty cells.
struct SparseRow {
  Text title;
  std::vector<std::pair<Text, Symbol>> cells{};
};

/// Adds a grid. If it is very wide, most of its cells are empty, and `sparseRow` gives the others.
void addGrid(const Page& page, const Table& grid,
             const std::function<SparseRow(std::size_t)>& sparseRow);

/// The place of a non-terminal among those of its grammar.
std::size_t placeOf(const NonTerminalSymbol& symbol, const Grammar& grammar);

/// A conflict in one line, which leads to its explanation.
Text describe(const Page& page, const Conflict& conflict);
Text describe(const Page& page, const LL1Conflict& conflict);

/// Lists the first few of many things.
template <class Things, class Describe>
void listSome(const Page& page, const Things& things, Describe describe) {
  constexpr std::size_t most = 40;
  std::vector<Text> lines;
  for (std::size_t i = 0; i < std::min(things.size(), most); ++i)
    lines.push_back(describe(things[i]));
  if (things.size() > most) lines.push_back(page.words(say::andMore, things.size() - most));
  page.listing(std::move(lines));
}

}  // namespace slr::report
