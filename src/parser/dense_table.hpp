#pragma once

#include <cstdint>
#include <slr/parser/analysis_table.hpp>
#include <unordered_map>

namespace slr::detail {

/// Where a state's cells start in a DenseTable. The tight loop's stack holds these, so that finding
/// a cell is one addition.
enum class Row : std::uint32_t {};

/// An AnalysisTable as one flat array, filled as the parser meets its cells. It knows the table by
/// its public methods alone, so it serves any subclass, and costs nothing for states never entered.
///
/// A row is: the state's number, a column for text that is no terminal, `$`, the terminals, and
/// the non-terminals.
class DenseTable {
 public:
  struct Cell {
    /// Values of `length` that are not the length of a rule.
    static constexpr std::uint16_t unknown = 0, shift = 0xFFFF, command = 0xFFFE, empty = 0xFFFD;

    /// The Row to push; for a reduction, the index of its rule.
    std::uint32_t operand = 0;
    /// How much a reduction pops; or `unknown` (not read yet), `shift` (also a goto), `empty` (a
    /// reduction that pops nothing) or `command` (execute the table's command).
    std::uint16_t length = unknown;
    /// For a reduction, the column of its left-hand side.
    std::uint16_t column = 0;
  };

  static constexpr std::uint32_t noTerminalColumn = 1;

  explicit DenseTable(const AnalysisTable& table);

  [[nodiscard]] bool fitsInMemory() const;
  [[nodiscard]] const AnalysisTable& table() const { return table_; }
  /// Valid until a cell or a row is added.
  [[nodiscard]] const Cell* cells() const { return cells_.data(); }
  [[nodiscard]] const Rule& rule(const Cell& cell) const { return rules_[cell.operand]; }

  [[nodiscard]] std::uint32_t columnOf(const TerminalSymbol& terminal) const;
  Row rowOf(StateNumber state);
  [[nodiscard]] StateNumber stateOf(Row row) const;

  /// An action cell, read from the table if this is the first time.
  Cell action(Row row, const TerminalSymbol& terminal);
  /// The state to push after a reduction, read from the table if this is the first time.
  Row goTo(Row row, const Cell& reduction);

 private:
  Cell translate(const ActionCommand& command);

  const AnalysisTable& table_;
  std::unordered_map<Symbol, std::uint32_t> columns_;
  std::unordered_map<StateNumber, Row> rows_;
  std::unordered_map<Rule, std::uint32_t> ruleIndices_;
  std::vector<Rule> rules_;
  std::vector<Cell> cells_;
  std::size_t width_ = 0;
};

}  // namespace slr::detail
