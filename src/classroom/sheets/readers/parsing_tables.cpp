// Puts the pieces of tables together. A sheet may have several tables, such as an LR(1) table and
// the LALR(1) table that is made from it; only one of them is the answer.

#include <algorithm>

#include "classroom/sheets/readers/table_piece.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

template <class Test>
bool allEntries(const WrittenRow& row, Test test) {
  return std::ranges::all_of(row.cells, [&](const auto& cell) {
    return !cell.second.isUnread && std::ranges::all_of(cell.second.entries, test);
  });
}

bool overlap(const TablePiece& one, const TablePiece& other) {
  return std::ranges::any_of(one.columns,
                             [&](SymbolId column) { return other.columns.contains(column); }) &&
         std::ranges::any_of(one.rows,
                             [&](const auto& row) { return other.rows.contains(row.first); });
}

void join(TablePiece& table, TablePiece piece) {
  table.columns.merge(piece.columns);
  for (auto& [name, row] : piece.rows) {
    WrittenRow& whole = table.rows.try_emplace(name, WrittenRow{{}, row.line}).first->second;
    whole.cells.merge(row.cells);
    whole.isUnread = whole.isUnread || row.isUnread;
  }
  table.lines.insert(table.lines.end(), piece.lines.begin(), piece.lines.end());
  table.unread.insert(table.unread.end(), piece.unread.begin(), piece.unread.end());
  table.filledCells += piece.filledCells;
  if (table.shiftSign.empty()) table.shiftSign = piece.shiftSign;
}

/// Whether a table gives only the transitions of the automaton: it has states, but no action.
bool isOfTransitions(const TablePiece& table) {
  return table.shiftSign.empty() && std::ranges::all_of(table.rows, [](const auto& row) {
           return allEntries(row.second,
                             [](const Entry& entry) { return entry.kind == Entry::Kind::Move; });
         });
}

/// Whether every entry of one table is also in the other.
bool isWithin(const TablePiece& part, const TablePiece& whole) {
  for (const auto& [name, row] : part.rows) {
    for (const auto& [symbol, cell] : row.cells) {
      const auto other = whole.rows.find(name);
      if (other == whole.rows.end() || !other->second.cells.contains(symbol)) return false;
      const std::vector<Entry>& entries = other->second.cells.at(symbol).entries;
      for (const Entry& entry : cell.entries) {
        if (std::ranges::find(entries, entry) == entries.end()) return false;
      }
    }
  }
  return true;
}

/// In the books that write S' → S $, the parser shifts `$` and then accepts.
void acceptInsteadOfShiftingEnd(WrittenRows& rows) {
  std::set<StateName> finals;
  for (auto& [name, row] : rows) {
    const auto cell = row.cells.find(endMarkerId);
    if (cell == row.cells.end()) continue;
    for (Entry& entry : cell->second.entries) {
      const auto target = entry.kind == Entry::Kind::Move ? rows.find(entry.state) : rows.end();
      const auto accepts = [](const Entry& last) {
        return last.kind == Entry::Kind::Accept ||
               (last.kind != Entry::Kind::Move && last.rule == 0);
      };
      if (target == rows.end() || target->second.cells.empty() ||
          !allEntries(target->second, accepts) || std::ranges::any_of(rows, [&](const auto& other) {
            return std::ranges::any_of(other.second.cells, [&](const auto& any) {
              return any.first != endMarkerId && std::ranges::count(any.second.entries, entry) > 0;
            });
          }))
        continue;
      finals.insert(entry.state);
      entry = {Entry::Kind::Accept};
    }
  }
  for (const StateName& name : finals) rows.erase(name);
}

std::vector<TablePiece> findTables(Reading& reading) {
  std::vector<TablePiece> tables;
  for (std::size_t index = 0; index < reading.size(); ++index) {
    std::optional<TablePiece> piece =
        reading.isFree(index) ? readTablePiece(reading, index) : std::nullopt;
    if (!piece) continue;
    for (const std::size_t line : piece->lines) reading.take(line, SheetPart::Table);
    if (piece->ofOtherFamily) reading.ofOtherFamily.push_back(*piece->ofOtherFamily);
    if (piece->filledCells == 0 && piece->unread.empty()) continue;
    if (tables.empty() || overlap(tables.back(), *piece)) tables.emplace_back();
    join(tables.back(), std::move(*piece));
  }
  return tables;
}

void addAsTransitions(const TablePiece& table, Sheet& sheet) {
  for (const auto& [name, row] : table.rows) {
    for (const auto& [symbol, cell] : row.cells) {
      for (const Entry& entry : cell.entries)
        sheet.moves.push_back({name, symbol, entry.state, cell.line});
    }
  }
}

/// The answer is the last table among those that are nearest to the right size.
const TablePiece& chooseAnswer(const std::vector<TablePiece>& tables, const Reading& reading) {
  if (tables.size() == 1) return tables[0];
  const std::size_t right = reading.traits().hasAutomaton() ? reading.expected.stateCount()
                                                            : reading.grammar().symbolCount();
  return *std::min_element(tables.rbegin(), tables.rend(), [&](const auto& one, const auto& other) {
    const auto distance = [&](std::size_t size) {
      return std::max(size, right) - std::min(size, right);
    };
    return distance(one.rows.size()) < distance(other.rows.size());
  });
}

}  // namespace

void readTables(Reading& reading) {
  Sheet& sheet = reading.sheet;
  std::vector<TablePiece> tables = findTables(reading);
  // A table of states alone is a partial parsing table, unless it has no shift where one would be.
  std::erase_if(tables, [&](const TablePiece& table) {
    const bool hasTerminals = std::ranges::any_of(table.rows, [&](const auto& row) {
      return !row.second.cells.empty() &&
             reading.grammar().isTerminal(row.second.cells.begin()->first);
    });
    if (!reading.traits().hasAutomaton() || !hasTerminals || !isOfTransitions(table) ||
        (tables.size() == 1 && reading.expected.asked.contains(SheetPart::Table)))
      return false;
    addAsTransitions(table, sheet);
    return true;
  });
  if (tables.empty()) return acceptInsteadOfShiftingEnd(sheet.rows);

  const TablePiece& answer = chooseAnswer(tables, reading);
  for (const TablePiece& other : tables) {
    if (&other == &answer) continue;
    const int line = reading.line(other.lines[0]).number();
    // A draft, or the table before its conflicts are resolved, does not contradict the answer.
    if (other.rows.size() != answer.rows.size() || isWithin(other, answer) ||
        isWithin(answer, other))
      sheet.remarks.push_back(
          say::otherTableNotMarked(line, reading.line(answer.lines[0]).number()));
    else
      reading.refuse(SheetPart::Table, {line, 1},
                     say::tablesDisagree(reading.line(answer.lines[0]).number()));
  }
  sheet.rows = answer.rows;
  acceptInsteadOfShiftingEnd(sheet.rows);
  sheet.shiftSign = answer.shiftSign;
  sheet.hasReductionColumn = std::ranges::any_of(
      sheet.rows, [](const auto& row) { return row.second.cells.contains(reductionColumn); });
  sheet.unread.insert(sheet.unread.end(), answer.unread.begin(), answer.unread.end());
}

}  // namespace slr::detail::sheet
