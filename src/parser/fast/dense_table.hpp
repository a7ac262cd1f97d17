#pragma once

#include <cstdint>
#include <deque>
#include <slr/parser/analysis_table.hpp>
#include <slr/parser/numbered_listener.hpp>
#include <unordered_map>

namespace slr::detail {

/// Where a state's cells start in a DenseTable. The tight loop's stack holds these, so that finding
/// a cell is one addition.
enum class Row : std::uint32_t {};
enum class Column : std::uint16_t { NoTerminal, End };

/// Who listens to a parse.
struct Audience {
  static Audience of(const ParseListener* listener);

  /// A plain listener, which is told of every rule.
  bool hearsAll = false;
  /// Those of a NumberedListener.
  std::optional<MoveNumbers> numbers{};
};

/// An AnalysisTable as one flat array, filled as the parser meets its cells. It knows the table by
/// its public methods alone, so it serves any subclass, and costs nothing for states never entered.
/// A row has a column for text that is no terminal, then `$`, the terminals and the non-terminals.
///
/// Unless its audience hears all, it has a row for each state *over* each other state. Where a
/// reduction of one symbol leads is then known from the row alone, so a cell can fold a whole chain
/// of those that nobody hears into the action that ends it: over state 0, the cell of F → a • and
/// `+` says "three reductions, then shift".
class DenseTable {
 public:
  struct Cell {
    /// A goto is a Shift. For a Command, the table's own command must be executed.
    enum class Kind : std::uint8_t { Unread, Shift, Reduce, ReduceEmpty, Command };

    Kind kind = Kind::Unread;
    /// How many reductions are folded into the cell.
    std::uint8_t folded = 0;
    /// Of a reduction's rule.
    Column lhs{};
    std::uint32_t length = 0;
    /// What the audience is told of a shift or a reduction.
    MoveId move{};
    /// The top of the stack after the folded reductions.
    Row top{};
    /// What a shift pushes.
    Row target{};
  };

  static constexpr StateNumber anyState = -1;
  /// Unless the audience has its own numbers, this is every shift, and rules are numbered as they
  /// are met.
  static constexpr MoveId anyShift{UINT32_MAX};

  /// The table must fit, and outlive this one.
  DenseTable(const AnalysisTable& table, Audience audience);
  static bool fits(const AnalysisTable& table);

  [[nodiscard]] const AnalysisTable& table() const { return table_; }
  [[nodiscard]] bool serves(const ParseListener* listener) const;
  /// Valid until a cell or a row is added.
  [[nodiscard]] const Cell* cells() const { return cells_.data(); }
  [[nodiscard]] const Rule& ruleOf(MoveId move) const {
    return rules_[static_cast<std::size_t>(move)];
  }

  [[nodiscard]] Column columnOf(const TerminalSymbol& terminal) const;
  Row rowOf(StateNumber state, StateNumber below);
  [[nodiscard]] StateNumber stateOf(Row row) const { return keyOf(row).first; }

  /// A terminal's cell, read from the table if this is the first time.
  Cell action(Row row, Column column);
  /// The state to push after a reduction, read from the table if this is the first time.
  Row goTo(Row row, Column lhs);

 private:
  /// A state, and the one below it or `anyState`.
  using Key = std::pair<StateNumber, StateNumber>;

  [[nodiscard]] Key keyOf(Row row) const { return keys_[static_cast<std::size_t>(row) / width()]; }
  [[nodiscard]] std::size_t width() const { return symbols_.size(); }
  [[nodiscard]] Action standardAction(StateNumber state, const TerminalSymbol& terminal) const;
  [[nodiscard]] bool isFoldable(const Action& action) const;
  std::optional<Cell> fold(Row row, const TerminalSymbol& terminal);
  Cell translate(const Action& action, Row top, const TerminalSymbol& terminal);
  std::optional<MoveId> moveOf(const Rule& rule);

  const AnalysisTable& table_;
  Audience audience_;
  std::vector<Symbol> symbols_;  // By column.
  std::unordered_map<Symbol, Column> columns_;
  std::vector<Key> keys_;  // In the order of the rows.
  std::map<Key, Row> rows_;
  std::deque<Rule> rules_;  // By move. A listener may hold one while it parses another word.
  std::unordered_map<Rule, MoveId> moves_;
  std::vector<Cell> cells_;
};

/// The DenseTables of one AnalysisTable, for its last few audiences.
class DenseTables {
 public:
  /// The table must outlive these.
  explicit DenseTables(const AnalysisTable& table)
      : table_{table}, fits_{DenseTable::fits(table)} {}

  /// Null if the table is too large.
  std::shared_ptr<DenseTable> tableFor(const ParseListener* listener);

 private:
  const AnalysisTable& table_;
  bool fits_;
  std::vector<std::shared_ptr<DenseTable>> tables_;
};

}  // namespace slr::detail
