#include <fmt/ranges.h>

#include "checks/implementation.hpp"
#include "checks/trial.hpp"

namespace slr::lab {
namespace {

/// A command that the table has never heard of.
struct Foreign final : ActionCommand {
  void execute(Parser& /*parser*/) const override {}
};

/// Makes each call on a table and on plain maps, and compares the two after each.
class Twin {
 public:
  Twin(Trial& trial, const Implementation& implementation) : trial_{trial} {
    trial.calling("makeTable()");
    table_ = implementation.makeTable();
    compare();
  }

  void setAction(StateNumber state, const std::string& terminal,
                 const Shared<ActionCommand>& command) {
    announce(fmt::format("setAction({}, {}, {})", state, terminal, command->action()));
    table_->setAction(state, TerminalSymbol{terminal}, command);
    actions_[{state, terminal}] = command->action().toString();
    if (terminal != "$") terminals_.insert(terminal);
    rows_ = std::max(rows_, state + 1);
    compare();
  }

  void setGoTo(StateNumber state, const std::string& symbol, StateNumber target) {
    announce(fmt::format("setGoTo({}, {}, {})", state, symbol, target));
    table_->setGoTo(state, NonTerminalSymbol{symbol}, target);
    goTos_[{state, symbol}] = std::to_string(target);
    nonTerminals_.insert(symbol);
    rows_ = std::max(rows_, state + 1);
    compare();
  }

 private:
  using Cells = std::map<std::pair<StateNumber, std::string>, std::string>;

  void announce(const std::string& call) {
    history_ += call + "; ";
    trial_.calling(history_);
  }

  template <class Symbols>
  static std::string sortedNames(Symbols symbols) {
    std::sort(symbols.begin(), symbols.end());
    return fmt::format("{{{}}}", fmt::join(symbols, " "));
  }

  void compare() {
    for (const StateNumber state : {0, 1, 2, 7, 40}) {
      for (const std::string name : {"a", "id", "$"}) {
        trial_.calling(fmt::format("{}getAction({}, {})", history_, state, name));
        const bool isSet = actions_.contains({state, name});
        trial_.expect(table_->getAction(state, TerminalSymbol{name}).action().toString(),
                      isSet ? actions_.at({state, name}) : "error",
                      isSet ? &say::hintCellReplaced : &say::hintEmptyCell);
      }
      for (const std::string name : {"E", "T"}) {
        trial_.calling(fmt::format("{}getGoTo({}, {})", history_, state, name));
        const std::optional<StateNumber> target = table_->getGoTo(state, NonTerminalSymbol{name});
        const bool isSet = goTos_.contains({state, name});
        trial_.expect(target ? std::to_string(*target) : "std::nullopt",
                      isSet ? goTos_.at({state, name}) : "std::nullopt",
                      isSet ? &say::hintCellReplaced : nullptr);
      }
    }
    trial_.calling(history_ + "terminals()");
    trial_.expect(sortedNames(table_->terminals()),
                  fmt::format("{{{}}}", fmt::join(terminals_, " ")), &say::hintColumns);
    trial_.calling(history_ + "nonTerminals()");
    trial_.expect(sortedNames(table_->nonTerminals()),
                  fmt::format("{{{}}}", fmt::join(nonTerminals_, " ")), &say::hintColumns);
    trial_.calling(history_ + "stateCount()");
    trial_.expect(std::to_string(table_->stateCount()), std::to_string(rows_), &say::hintRows);
  }

  Trial& trial_;
  std::shared_ptr<AnalysisTable> table_;
  std::string history_;
  Cells actions_;
  Cells goTos_;
  std::set<std::string> terminals_;
  std::set<std::string> nonTerminals_;
  int rows_ = 0;
};

SLR_TASK(table);

TEST_P(tableTask, KeepsActions) {
  EXPECT_TRUE(passes([](Trial& trial) {
    Twin table{trial, GetParam()};
    table.setAction(0, "a", ShiftActionCommand{5});
    table.setAction(2, "a", ReduceActionCommand{expressions().rules()[1]});
    table.setAction(1, "$", AcceptActionCommand{});
    table.setAction(0, "id", Foreign{});
  }));
}

TEST_P(tableTask, KeepsGoTos) {
  EXPECT_TRUE(passes([](Trial& trial) {
    Twin table{trial, GetParam()};
    table.setGoTo(7, "E", 1);
    table.setGoTo(0, "E", 2);
    table.setGoTo(0, "T", 0);
  }));
}

TEST_P(tableTask, ReplacesACell) {
  EXPECT_TRUE(passes([](Trial& trial) {
    Twin table{trial, GetParam()};
    for (const StateNumber target : {1, 0}) {
      table.setAction(1, "a", ShiftActionCommand{target});
      table.setGoTo(1, "E", target);
    }
  }));
}

}  // namespace
}  // namespace slr::lab
