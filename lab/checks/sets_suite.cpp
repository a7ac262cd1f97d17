// first, follow and the LL(1) table.

#include "checks/implementation.hpp"
#include "checks/model.hpp"
#include "checks/trial.hpp"

namespace slr::lab {
namespace {

bool holds(const std::vector<Symbol>& symbols, const Symbol& symbol) {
  return std::find(symbols.begin(), symbols.end(), symbol) != symbols.end();
}

Grammar withoutLeftRecursion() {
  return grammarOf("E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | a");
}

using Answers = std::vector<std::pair<std::string, std::string>>;

SLR_TASK(first);

TEST_P(firstTask, FollowsTheDefinition) {
  EXPECT_TRUE(passesOn(
      trapsAndRandom(100),
      [](Trial& trial, const Grammar& grammar) {
        const Model model{grammar};
        for (const NonTerminalSymbol& symbol : grammar.nonTerminals()) {
          trial.calling("first(" + symbol.name() + ")");
          trial.expect(GetParam().operation->first(symbol, grammar), model.first({symbol}),
                       [&](const Difference<Symbol>& difference) {
                         if (holds(difference.extra, EmptySymbol{}))
                           return &say::hintEmptyOnlyIfAll;
                         if (!difference.extra.empty()) return &say::hintFirstStops;
                         if (holds(difference.missing, EmptySymbol{}))
                           return &say::hintEmptyInFirst;
                         return hasEmptyRule(grammar) ? &say::hintNullablePrefix : &say::hintRepeat;
                       });
        }
      },
      &say::hintLeftRecursion));
}

TEST_P(firstTask, GivesTheCoursesSets) {
  EXPECT_TRUE(passes([](Trial& trial) {
    trial.about(withoutLeftRecursion());
    for (const auto& [name, set] :
         Answers{{"E", "( a"}, {"E'", "+ ε"}, {"T", "( a"}, {"T'", "* ε"}, {"F", "( a"}}) {
      trial.calling("first(" + name + ")");
      trial.expect(GetParam().operation->first(NonTerminalSymbol{name}, withoutLeftRecursion()),
                   terminalsOf(set));
    }
  }));
}

SLR_TASK(follow);

TEST_P(followTask, FollowsTheDefinition) {
  EXPECT_TRUE(passesOn(
      trapsAndRandom(60),
      [](Trial& trial, const Grammar& grammar) {
        const Model model{grammar};
        for (const NonTerminalSymbol& symbol : grammar.nonTerminals()) {
          trial.calling("follow(" + symbol.name() + ")");
          trial.expect(GetParam().operation->follow(symbol, grammar), model.follow(symbol),
                       [&](const Difference<Symbol>& difference) {
                         if (holds(difference.extra, EmptySymbol{}))
                           return &say::hintNoEmptyInFollow;
                         if (!difference.extra.empty()) return &say::hintFollowDirection;
                         if (symbol == grammar.startSymbol() &&
                             holds(difference.missing, TerminalSymbol::endMarker()))
                           return &say::hintEndMarker;
                         return hasEmptyRule(grammar) ? &say::hintNullableSuffix
                                                      : &say::hintFollowRepeat;
                       });
        }
      },
      &say::hintFollowLoop));
}

TEST_P(followTask, GivesTheCoursesSets) {
  EXPECT_TRUE(passes([](Trial& trial) {
    trial.about(expressions());
    for (const auto& [name, set] : Answers{{"E", "+ ) $"}, {"T", "+ * ) $"}, {"F", "+ * ) $"}}) {
      trial.calling("follow(" + name + ")");
      trial.expect(GetParam().operation->follow(NonTerminalSymbol{name}, expressions()),
                   terminalsOf(set));
    }
  }));
}

std::set<Rule> cellOf(const LL1Table& table, const NonTerminalSymbol& head,
                      const TerminalSymbol& terminal) {
  const auto cell = table.row(head).find(terminal);
  return cell == table.row(head).end() ? std::set<Rule>{}
                                       : std::set<Rule>{cell->second.begin(), cell->second.end()};
}

SLR_TASK(ll1Table);

TEST_P(ll1TableTask, FollowsTheDefinition) {
  EXPECT_TRUE(passesOn(trapsAndRandom(40), [](Trial& trial, const Grammar& grammar) {
    const Model model{grammar};
    trial.calling("computeTable(grammar)");
    const LL1Table table = GetParam().ll1Builder->computeTable(grammar);
    std::vector<TerminalSymbol> columns = grammar.terminals();
    columns.insert(columns.end(), {TerminalSymbol::endMarker(), TerminalSymbol{"ε"}});
    for (const NonTerminalSymbol& head : grammar.nonTerminals()) {
      for (const TerminalSymbol& terminal : columns) {
        std::set<Rule> expected;
        for (const Rule& rule : grammar.rulesFor(head)) {
          const SymbolSet first = model.first(rule.rhs());
          if (first.contains(terminal) ||
              (first.contains(EmptySymbol{}) && model.follow(head).contains(terminal)))
            expected.insert(rule);
        }
        trial.calling(text(say::cellOfTable("computeTable(grammar)", head, terminal)));
        trial.expect(cellOf(table, head, terminal), expected,
                     [&](const Difference<Rule>& /*difference*/) {
                       return terminal.name() == "ε" ? &say::hintNoEmptyColumn : &say::hintLL1;
                     });
      }
    }
  }));
}

TEST_P(ll1TableTask, GivesTheCoursesRow) {
  EXPECT_TRUE(passes([](Trial& trial) {
    const Grammar grammar = withoutLeftRecursion();
    trial.about(grammar);
    const LL1Table table = GetParam().ll1Builder->computeTable(grammar);
    for (const auto& [terminal, rule] :
         Answers{{"*", "T' -> * F T'"}, {"+", "T' -> ε"}, {")", "T' -> ε"}, {"$", "T' -> ε"}}) {
      trial.calling(text(say::cellOfTable("computeTable(grammar)", "T'", terminal)));
      trial.expect(cellOf(table, NonTerminalSymbol{"T'"}, TerminalSymbol{terminal}),
                   {grammar.rule(rule)});
    }
  }));
}

}  // namespace
}  // namespace slr::lab
