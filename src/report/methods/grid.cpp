#include "report/methods/grid.hpp"

#include <map>

#include "grammar/indexed_grammar.hpp"

namespace slr::report {
namespace {

/// Lists the cells of a row. Cells with the same content share a line.
std::vector<Text> listRow(const Page& page, const SparseRow& row) {
  std::vector<std::pair<Text, std::vector<Symbol>>> groups;
  std::map<std::pair<std::string, Style>, std::size_t> places;
  for (const auto& [text, symbol] : row.cells) {
    const auto place = places.try_emplace({text.plain(), text.spans()[0].style}, groups.size());
    if (place.second) groups.push_back({text, {}});
    groups[place.first->second].second.push_back(symbol);
  }
  std::vector<Text> lines{row.title};
  for (const auto& [text, symbols] : groups) {
    const bool isConflict = text.spans()[0].style == Style::Conflict;
    lines.push_back(Text{"    "} + page.words(isConflict ? say::conflictOn : say::cellOn, text,
                                              page.list(symbols)));
  }
  return lines;
}

}  // namespace

void addGrid(const Page& page, const Table& grid,
             const std::function<SparseRow(std::size_t)>& sparseRow) {
  constexpr std::size_t mostColumns = 60;
  if (grid.header.size() <= mostColumns) return page.document().add(grid);
  const auto listRows = [&] {
    page.paragraph(say::listedByRow, grid.header.size() - 1);
    for (std::size_t row = 0; row < grid.rowCount; ++row)
      page.listing(listRow(page, sparseRow(row)));
  };
  page.document().add(WideGrid{grid, listRows});
}

std::size_t placeOf(const NonTerminalSymbol& symbol, const Grammar& grammar) {
  return number(grammar.indexed().idOf(symbol)) - grammar.indexed().terminalCount();
}

Text describe(const Page& page, const Conflict& conflict) {
  std::vector<Text> actions;
  actions.reserve(conflict.actions.size());
  for (const Action& action : conflict.actions) actions.push_back(page.inWords(action));
  const Text cell = page.words(say::cellsOfState, conflict.state, textOf(conflict.terminal));
  return page.words(say::conflictInCell,
                    page.atCell(cell, static_cast<std::size_t>(conflict.state), conflict.terminal),
                    join(actions, page.words(say::orElse))
                        .linked({Link::Conflict{anchorOf(conflict.state, conflict.terminal)}}));
}

Text describe(const Page& page, const LL1Conflict& conflict) {
  std::vector<Text> rules;
  rules.reserve(conflict.rules.size());
  for (const Rule& rule : conflict.rules) rules.push_back(textOf(rule));
  const NonTerminalSymbol& head = conflict.nonTerminal;
  const TerminalSymbol& terminal = conflict.terminal;
  const Text cell = page.words(say::cellsOfRow, textOf(head), textOf(terminal));
  return page.words(say::conflictInCell,
                    page.atCell(cell, placeOf(head, page.subject().grammar()), terminal),
                    join(rules, page.words(say::orElse))
                        .linked({Link::Conflict{anchorOf(head.name(), terminal)}}));
}

}  // namespace slr::report
