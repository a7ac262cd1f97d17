// first, follow and the LL(1) table.

#include "checks/campaign.hpp"
#include "checks/implementation.hpp"
#include "checks/model.hpp"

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
      {100,
       {manyTerminals(262), manyNonTerminals(), longRule(), longChain(110, false)},
       &say::hintLeftRecursion},
      [](Trial& trial, const Grammar& grammar) {
        const Model model{grammar};
        for (const NonTerminalSymbol& symbol : sampleOf(grammar.nonTerminals())) {
          trial.calling("first(" + written(symbol) + ")");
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
      }));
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

/// A right `follow` may call `first` for each symbol of each rule, so a large grammar gets one
/// call.
std::vector<NonTerminalSymbol> symbolsToFollow(const Grammar& grammar) {
  constexpr std::size_t most = 14;
  return grammar.nonTerminals().size() <= most ? grammar.nonTerminals()
                                               : std::vector{grammar.nonTerminals().back()};
}

SLR_TASK(follow);

TEST_P(followTask, FollowsTheDefinition) {
  EXPECT_TRUE(passesOn({60,
                        {manyTerminals(262), longRule(), longChain(70, true), manyNonTerminals()},
                        &say::hintFollowLoop},
                       [](Trial& trial, const Grammar& grammar) {
                         const Model model{grammar};
                         for (const NonTerminalSymbol& symbol : symbolsToFollow(grammar)) {
                           trial.calling("follow(" + written(symbol) + ")");
                           trial.expect(
                               GetParam().operation->follow(symbol, grammar), model.follow(symbol),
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
                       }));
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
  EXPECT_TRUE(
      passesOn({40, {manyTerminals(), longRule()}}, [](Trial& trial, const Grammar& grammar) {
        const Model model{grammar};
        trial.calling("computeTable(grammar)");
        const LL1Table table = GetParam().ll1Builder->computeTable(grammar);
        std::vector<TerminalSymbol> columns = grammar.terminals();
        columns.insert(columns.end(), {TerminalSymbol::endMarker(), TerminalSymbol{"ε"}});
        for (const NonTerminalSymbol& head : grammar.nonTerminals()) {
          std::map<Symbol, std::set<Rule>> row;
          for (const Rule& rule : grammar.rulesFor(head)) {
            SymbolSet next = model.first(rule.rhs());
            if (next.erase(EmptySymbol{}) > 0)
              next.insert(model.follow(head).begin(), model.follow(head).end());
            for (const Symbol& terminal : next) row[terminal].insert(rule);
          }
          for (const TerminalSymbol& terminal : columns) {
            const std::set<Rule>& expected = row[terminal];
            trial.calling(
                text(say::cellOfTable("computeTable(grammar)", written(head), written(terminal))));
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
