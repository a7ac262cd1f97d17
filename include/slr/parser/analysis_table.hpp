#pragma once

#include <map>
#include <optional>
#include <slr/parser/action_command.hpp>
#include <slr/parser/shared.hpp>
#include <utility>
#include <vector>

namespace slr {

/// The action and goto tables of an LR parser. Its const methods are safe on several threads.
class AnalysisTable {
 public:
  /// An empty table, to fill by hand.
  AnalysisTable() = default;
  AnalysisTable(const AnalysisTable&) = default;
  AnalysisTable(AnalysisTable&&) = default;
  AnalysisTable& operator=(const AnalysisTable&) = default;
  AnalysisTable& operator=(AnalysisTable&&) = default;
  virtual ~AnalysisTable() = default;

  /// A table that reads its cells from `storage`, except those that are set later. This is how a
  /// subclass, with a storage of its own, is returned by value.
  static AnalysisTable backedBy(Shared<AnalysisTable> storage);

  /// Fills an action cell, or replaces what it held.
  virtual void setAction(StateNumber state, const TerminalSymbol& terminal,
                         Shared<ActionCommand> command);
  /// The command of a cell: an ErrorActionCommand if the cell is empty.
  [[nodiscard]] virtual const ActionCommand& getAction(StateNumber state,
                                                       const TerminalSymbol& terminal) const;

  /// Fills a goto cell, or replaces what it held.
  virtual void setGoTo(StateNumber state, const NonTerminalSymbol& symbol, StateNumber target);
  [[nodiscard]] virtual std::optional<StateNumber> getGoTo(StateNumber state,
                                                           const NonTerminalSymbol& symbol) const;

  /// The columns of the action table, each once, without `$`.
  [[nodiscard]] virtual std::vector<TerminalSymbol> terminals() const;
  /// The columns of the goto table, each once.
  [[nodiscard]] virtual std::vector<NonTerminalSymbol> nonTerminals() const;
  /// The number of rows.
  [[nodiscard]] virtual int stateCount() const;

 private:
  /// The place of a command in `commands_`, where it is added unless it is there already.
  std::size_t numberOf(Shared<ActionCommand> command);

  std::vector<Shared<ActionCommand>> commands_;
  std::map<std::pair<Action, const ActionCommand*>, std::size_t> commandNumbers_;
  std::map<TerminalSymbol, std::map<StateNumber, std::size_t>> actions_;
  std::map<NonTerminalSymbol, std::map<StateNumber, StateNumber>> goTos_;
  int stateCount_ = 0;
  ErrorActionCommand error_;
  std::optional<Shared<AnalysisTable>> storage_;
};

}  // namespace slr
