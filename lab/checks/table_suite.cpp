#include <fmt/ranges.h>

#include <numeric>

#include "checks/campaign.hpp"
#include "checks/implementation.hpp"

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

/// Fills many cells, each with a number of its own, and only then reads them back.
void fillAndRead(Trial& trial, const Implementation& implementation,
                 const std::vector<StateNumber>& states, const std::vector<std::string>& terminals,
                 const std::vector<std::string>& heads, Hint hint = nullptr) {
  const std::shared_ptr<AnalysisTable> table = implementation.makeTable();
  std::vector<Symbol> columns;
  columns.reserve(terminals.size() + heads.size());
  for (const std::string& name : terminals) columns.push_back(TerminalSymbol{name});
  for (const std::string& name : heads) columns.push_back(NonTerminalSymbol{name});
  const auto forEachCell = [&](std::string_view verb, const std::string& end, const auto& visit) {
    StateNumber target = 0;
    for (const StateNumber state : states) {
      for (const Symbol& column : columns) {
        trial.calling(fmt::format("{}{}({}, {}{}", verb, column.isTerminal() ? "Action" : "GoTo",
                                  state, written(column), end));
        visit(state, column, ++target);
      }
    }
  };
  forEachCell("set", ", …)", [&](StateNumber state, const Symbol& column, StateNumber target) {
    if (column.isTerminal())
      return table->setAction(state, TerminalSymbol{column.name()}, ShiftActionCommand{target});
    table->setGoTo(state, NonTerminalSymbol{column.name()}, target);
  });
  forEachCell(
      "get", ")" + text(say::onceAllAreSet),
      [&](StateNumber state, const Symbol& column, StateNumber target) {
        if (column.isTerminal())
          return trial.expect(
              table->getAction(state, TerminalSymbol{column.name()}).action().toString(),
              Action::shift(target).toString(), hint);
        trial.expect(
            std::to_string(table->getGoTo(state, NonTerminalSymbol{column.name()}).value_or(-1)),
            std::to_string(target), hint);
      });
  const auto sizes = [](auto actions, auto goTos, auto rows) {
    return fmt::format("{}, {}, {}", actions, goTos, rows);
  };
  trial.calling("terminals().size(), nonTerminals().size(), stateCount()");
  trial.expect(sizes(table->terminals().size(), table->nonTerminals().size(), table->stateCount()),
               sizes(terminals.size(), heads.size(), std::ranges::max(states) + 1), hint);
}

TEST_P(tableTask, KeepsEachTablesCellsToItself) {
  EXPECT_TRUE(passes([](Trial& trial) {
    const std::shared_ptr<AnalysisTable> one = GetParam().makeTable();
    one->setAction(2, TerminalSymbol{"a"}, ShiftActionCommand{5});
    one->setGoTo(7, NonTerminalSymbol{"E"}, 3);
    const std::shared_ptr<AnalysisTable> other = GetParam().makeTable();
    const auto contentsOf = [](const AnalysisTable& table) {
      return fmt::format("{}, {}, {} {}, {}", table.getAction(2, TerminalSymbol{"a"}).action(),
                         table.getGoTo(7, NonTerminalSymbol{"E"}).value_or(-1), table.terminals(),
                         table.nonTerminals(), table.stateCount());
    };
    const std::string calls =
        "one = makeTable(); one->setAction(2, a, shift 5); one->setGoTo(7, E, 3); other = "
        "makeTable(); ";
    trial.calling(calls + text(say::contentsOfTable("other")));
    trial.expect(contentsOf(*other), "error, -1, [] [], 0", &say::hintOwnStorage);
    trial.calling(calls + text(say::contentsOfTable("one")));
    trial.expect(contentsOf(*one), "shift 5, 3, [a] [E], 8", &say::hintOwnStorage);
  }));
}

TEST_P(tableTask, TakesAnyNames) {
  const auto passesWith = [](const std::vector<std::string>& terminals,
                             const std::vector<std::string>& heads, Hint hint) {
    return passes([&](Trial& trial) {
      fillAndRead(trial, GetParam(), {0, 1, 11}, terminals, heads, hint);
    });
  };
  ASSERT_TRUE(passesWith({"a", "b"}, {"A", "B"}, &say::hintCellReplaced));
  ASSERT_TRUE(passesWith({"if", "id", "i"}, {"Expr", "E'", "E"}, &say::hintLongNames));
  ASSERT_TRUE(passesWith({"PLUS"}, {"sum"}, &say::hintCapitals));
  ASSERT_TRUE(passesWith({"A", "b"}, {"A", "b"}, &say::hintSharedName));
  EXPECT_TRUE(passesWith({"a", "a1", "1a", "1", "11"}, {"A", "A1", "1A"}, &say::hintGluedNames));
}

TEST_P(tableTask, TakesAnySize) {
  ASSERT_TRUE(passesUpTo(1100, say::countsRows, [](Trial& trial, std::size_t size) {
    std::vector<StateNumber> states(size);
    std::iota(states.begin(), states.end(), 0);
    fillAndRead(trial, GetParam(), states, {"a"}, {"A"});
  }));
  EXPECT_TRUE(passesUpTo(300, say::countsColumns, [](Trial& trial, std::size_t size) {
    std::array<std::vector<std::string>, 2> names;
    for (std::size_t column = 0; column < size; ++column) {
      names[0].push_back(fmt::format("t{}", column));
      names[1].push_back(fmt::format("A{}", column));
    }
    fillAndRead(trial, GetParam(), {0, 1}, names[0], names[1]);
  }));
}

}  // namespace
}  // namespace slr::lab
