#include "parser/dense_table.hpp"

#include "grammar/id.hpp"
#include "parser/lr_watch.hpp"
#include "parser/standard_command.hpp"

namespace slr::detail {

DenseTable::DenseTable(const AnalysisTable& table) : table_{table}, width_{noTerminalColumn + 1} {
  const auto addColumn = [this](const Symbol& symbol) {
    columns_.emplace(symbol, static_cast<std::uint32_t>(width_++));
  };
  addColumn(TerminalSymbol::endMarker());
  for (const TerminalSymbol& terminal : table.terminals()) addColumn(terminal);
  for (const NonTerminalSymbol& symbol : table.nonTerminals()) addColumn(symbol);
}

bool DenseTable::fitsInMemory() const {
  constexpr std::size_t mostCells = std::size_t{32} << 20U;
  return width_ <= UINT16_MAX &&
         width_ * static_cast<std::size_t>(table_.stateCount()) <= mostCells;
}

std::uint32_t DenseTable::columnOf(const TerminalSymbol& terminal) const {
  const auto found = columns_.find(terminal);
  return found == columns_.end() ? noTerminalColumn : found->second;
}

Row DenseTable::rowOf(StateNumber state) {
  const auto [entry, isNew] = rows_.try_emplace(state, static_cast<Row>(cells_.size()));
  if (isNew) {
    cells_.resize(cells_.size() + width_);
    cells_[number(entry->second)].operand = static_cast<std::uint32_t>(state);
    cells_[number(entry->second) + noTerminalColumn].length = Cell::command;
  }
  return entry->second;
}

StateNumber DenseTable::stateOf(Row row) const {
  return static_cast<StateNumber>(cells_[number(row)].operand);
}

DenseTable::Cell DenseTable::action(Row row, const TerminalSymbol& terminal) {
  const std::size_t place = number(row) + columnOf(terminal);
  if (cells_[place].length == Cell::unknown) {
    const Cell cell = translate(table_.getAction(stateOf(row), terminal));
    cells_[place] = cell;
  }
  return cells_[place];
}

Row DenseTable::goTo(Row row, const Cell& reduction) {
  const std::size_t place = number(row) + reduction.column;
  if (cells_[place].length == Cell::unknown) {
    const Row target = rowOf(goToOrThrow(table_, stateOf(row), rule(reduction).lhs()));
    cells_[place] = {static_cast<std::uint32_t>(target), Cell::shift};
  }
  return static_cast<Row>(cells_[place].operand);
}

DenseTable::Cell DenseTable::translate(const ActionCommand& command) {
  const Action action = isStandard(command) ? command.action() : Action::other();
  if (action.kind() == Action::Kind::Shift) {
    return {static_cast<std::uint32_t>(rowOf(action.state())), Cell::shift};
  }
  if (action.kind() == Action::Kind::Reduce) {
    const Rule& rule = action.rule();
    const auto column = columns_.find(rule.lhs());
    if (column != columns_.end() && rule.rhs().size() < Cell::empty) {
      const auto [index, isNew] = ruleIndices_.try_emplace(rule, rules_.size());
      if (isNew) rules_.push_back(rule);
      return {index->second,
              rule.rhs().empty() ? Cell::empty : static_cast<std::uint16_t>(rule.rhs().size()),
              static_cast<std::uint16_t>(column->second)};
    }
  }
  return {0, Cell::command};
}

}  // namespace slr::detail
