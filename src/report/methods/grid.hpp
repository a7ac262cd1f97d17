#pragma once

// Display code shared by the LR tables and the LL(1) table.

#include <slr/analysis/grammar_check.hpp>

#include "report/pages/page.hpp"

namespace slr::report {

/// A row of a grid, without its empty cells.
struct SparseRow {
  Text title;
  std::vector<std::pair<Text, Symbol>> cells{};
};

/// Adds a grid to the page. A very wide grid is mostly empty, so it may be listed row by row
/// instead; `sparseRow` gives the non-empty cells of a row.
void addGrid(const Page& page, const Table& grid,
             const std::function<SparseRow(std::size_t)>& sparseRow);

/// The index of a non-terminal among the non-terminals of its grammar.
std::size_t placeOf(const NonTerminalSymbol& symbol, const Grammar& grammar);

/// Describes a conflict in one line, with links to its cell and to its explanation.
Text describe(const Page& page, const Conflict& conflict);
Text describe(const Page& page, const LL1Conflict& conflict);

/// Lists the first few elements, followed by the number of elements left out.
template <class Things, class Describe>
void listSome(const Page& page, const Things& things, Describe describe) {
  constexpr std::size_t most = 40;
  page.longListing(things.size(), most, say::andMore,
                   [&](std::size_t index) { return describe(things[index]); });
}

}  // namespace slr::report
