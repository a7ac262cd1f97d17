// augment, closure, initialState, goTo and the LR(1) closure.

#include "checks/campaign.hpp"
#include "checks/implementation.hpp"
#include "checks/model.hpp"

namespace slr::lab {
namespace {

Grammar augmentedOf(const Grammar& grammar) { return Model::augmenting(grammar).grammar(); }

/// Returns the name of the new start symbol. One that is taken has a check and a hint of its own,
/// and is let pass unless it `mustBeFree`.
std::string checkAugment(Trial& trial, const Implementation& implementation, const Grammar& grammar,
                         bool mustBeFree) {
  trial.about(grammar);
  trial.calling("augment(grammar)");
  const Grammar augmented = implementation.augmenter->augment(grammar);
  const NonTerminalSymbol& start = augmented.startSymbol();
  if (grammar.usesName(start.name())) {
    if (!mustBeFree && start != grammar.startSymbol()) return start.name();
    trial.fail(text(say::startNotNew(start)),
               start == grammar.startSymbol() ? &say::hintNewStart : &say::hintFreshName);
  }
  std::set<Rule> expected{grammar.rules().begin(), grammar.rules().end()};
  expected.insert(Rule{start, {grammar.startSymbol()}});
  trial.expect(std::set<Rule>{augmented.rules().begin(), augmented.rules().end()}, expected,
               [](const Difference<Rule>& /*difference*/) { return &say::hintAugmentedRules; });
  return start.name();
}

SLR_TASK(augment);

TEST_P(augmentTask, AddsOneRuleAndANewStart) {
  EXPECT_TRUE(passesOn({10, {manyTerminals(), manyNonTerminals(), longRule()}},
                       [](Trial& trial, const Grammar& grammar) {
                         checkAugment(trial, GetParam(), grammar, false);
                       }));
}

// Whatever name is chosen, the next grammar has it already.
TEST_P(augmentTask, TakesANameThatIsFree) {
  EXPECT_TRUE(passes([](Trial& trial) {
    for (const bool asTerminal : {false, true}) {
      std::string body = "S -> a";
      std::string others;
      for (int round = 0; round < 12; ++round) {
        const std::string name = checkAugment(trial, GetParam(), grammarOf(body + others), true);
        body += " " + name;
        if (!asTerminal) others += "; " + name + " -> b";
      }
    }
  }));
}

/// The hint for items that a closure lacks or should not have.
Hint hintForClosure(const Difference<Item>& difference, const Item& item) {
  if (!difference.extra.empty()) return &say::hintOnlyAfterDot;
  const auto isMissing = [&](auto predicate) {
    return std::any_of(difference.missing.begin(), difference.missing.end(), predicate);
  };
  if (isMissing([&](const Item& some) { return some == item; })) return &say::hintHoldsItself;
  if (!isMissing([](const Item& some) { return !some.rule().rhs().empty(); }))
    return &say::hintEmptyItem;
  return isMissing([&](const Item& some) { return some.rule().lhs() == item.nextSymbol(); })
             ? &say::hintEveryRule
             : &say::hintClosureDepth;
}

template <class Visit>
void forEachItem(const Grammar& grammar, Visit visit) {
  std::vector<Item> items;
  for (const Rule& rule : grammar.rules()) {
    for (std::size_t dot = 0; dot <= rule.rhs().size(); ++dot) items.emplace_back(rule, dot);
  }
  // Of a large grammar, the first items and those that bring in the last rule.
  constexpr std::size_t most = 60;
  for (const Item& item : items) {
    if (items.size() <= most || &item < items.data() + 2 ||
        item.nextSymbol() == grammar.rules().back().lhs())
      visit(item);
  }
}

SLR_TASK(closure);

TEST_P(closureTask, FollowsTheDefinition) {
  EXPECT_TRUE(passesOn({60,
                        {manyTerminals(262), manyNonTerminals(), longRule(), longChain(130, false)},
                        &say::hintClosureLoop},
                       [](Trial& trial, const Grammar& grammar) {
                         const Model model{grammar};
                         forEachItem(grammar, [&](const Item& item) {
                           trial.calling("closure(" + written(item) + ")");
                           trial.expect(asSet(GetParam().closureComputer->closure(item, grammar)),
                                        model.closure({item}),
                                        [&](const Difference<Item>& difference) {
                                          return hintForClosure(difference, item);
                                        });
                         });
                       }));
}

TEST_P(closureTask, GivesTheCoursesSet) {
  EXPECT_TRUE(passes([](Trial& trial) {
    const Grammar grammar = expressions();
    const ItemSet expected =
        itemsOf("E -> E + . T; T -> . T * F; T -> . F; F -> . ( E ); F -> . a", grammar);
    trial.about(grammar);
    trial.calling("closure(" + written(expected[0]) + ")");
    trial.expect(asSet(GetParam().closureComputer->closure(expected[0], grammar)), asSet(expected));
  }));
}

SLR_TASK(initialState);

TEST_P(initialStateTask, ClosesTheStartItem) {
  EXPECT_TRUE(passesOn(
      {20, {manyNonTerminals(), longChain(130, false)}}, [](Trial& trial, const Grammar& grammar) {
        const Model model = Model::augmenting(grammar);
        trial.about(model.grammar());
        trial.calling("initialState(grammar)");
        trial.expect(asSet(GetParam().automatonBuilder->initialState(model.grammar())),
                     model.closure({Item{model.grammar().startRule(), 0}}),
                     [](const Difference<Item>& /*difference*/) { return &say::hintInitialState; });
      }));
}

TEST_P(initialStateTask, GivesTheCoursesSet) {
  EXPECT_TRUE(passes([](Trial& trial) {
    const Grammar grammar = augmentedOf(exercise1());
    trial.about(grammar);
    trial.calling("initialState(grammar)");
    trial.expect(asSet(GetParam().automatonBuilder->initialState(grammar)),
                 asSet(itemsOf("S' -> . S; S -> . S a S b; S -> .", grammar)));
  }));
}

/// Of a large automaton, the first, the last, and those that have most items.
std::vector<Items> sampleOfStates(const Model& model) {
  const std::vector<Items> states = model.automaton(false).states;
  std::vector<Items> sample = sampleOf(states);
  if (sample.size() < states.size())
    sample.push_back(std::ranges::max(states, {}, [](const Items& state) { return state.size(); }));
  return sample;
}

SLR_TASK(goTo);

TEST_P(goToTask, FollowsTheDefinition) {
  EXPECT_TRUE(passesOn(
      {40, {manyTerminals(), manyNonTerminals(), longRule()}},
      [](Trial& trial, const Grammar& grammar) {
        const Model model = Model::augmenting(grammar);
        trial.about(model.grammar());
        for (const Items& state : sampleOfStates(model)) {
          const ItemSet items = freelyOrdered(asItemSet(state));
          const std::string list = writtenList(items);
          for (const Symbol& symbol : model.symbols()) {
            trial.calling("goTo({" + list + "}, " + written(symbol) + ")");
            trial.expect(asSet(GetParam().automatonBuilder->goTo(items, symbol, model.grammar())),
                         model.goTo(state, symbol), [](const Difference<Item>& difference) {
                           const bool lacksKernel =
                               std::any_of(difference.missing.begin(), difference.missing.end(),
                                           [](const Item& item) { return item.dot() > 0; });
                           return lacksKernel || !difference.extra.empty() ? &say::hintGoToKernel
                                                                           : &say::hintGoToClosure;
                         });
          }
        }
      }));
}

TEST_P(goToTask, GivesTheCoursesSet) {
  EXPECT_TRUE(passes([](Trial& trial) {
    const Grammar grammar = augmentedOf(exercise1());
    const ItemSet state = itemsOf("S -> S a S . b; S -> S . a S b", grammar);
    trial.about(grammar);
    trial.calling("goTo({" + writtenList(state) + "}, a)");
    trial.expect(asSet(GetParam().automatonBuilder->goTo(state, TerminalSymbol{"a"}, grammar)),
                 asSet(itemsOf("S -> S a . S b; S -> . S a S b; S -> .", grammar)));
  }));
}

SLR_TASK(lr1Closure);

TEST_P(lr1ClosureTask, FollowsTheDefinition) {
  EXPECT_TRUE(passesOn(
      {25, {manyTerminals(), longRule(), longChain(20, false)}, &say::hintClosureLoop},
      [](Trial& trial, const Grammar& grammar) {
        const Model model{grammar};
        forEachItem(grammar, [&](const Item& core) {
          const bool takesTerminal = core.dot() % 2 == 1 && !grammar.terminals().empty();
          const Item item{core.rule(), core.dot(),
                          takesTerminal ? grammar.terminals().back() : TerminalSymbol::endMarker()};
          const Items expected = model.closure({item});
          trial.calling("closure(" + written(item) + ")");
          const ItemSet got = GetParam().lr1ClosureComputer->closure(item, grammar);
          trial.expect(asSet(got), expected, [&](const Difference<Item>& difference) {
            const Difference<Item> ofCores{asSet(got.core()), asSet(asItemSet(expected).core())};
            const bool lacksOnlyAfterNullable = ofCores.extra.empty() && hasEmptyRule(grammar);
            if (!ofCores.empty() && lacksOnlyAfterNullable) return &say::hintEmptyInLR1;
            if (!ofCores.empty()) return hintForClosure(ofCores, core);
            return difference.extra.empty() ? &say::hintNewLookahead : &say::hintLookaheads;
          });
        });
      }));
}

TEST_P(lr1ClosureTask, GivesTheCoursesSet) {
  EXPECT_TRUE(passes([](Trial& trial) {
    const Grammar grammar = augmentedOf(grammarOf("S -> C C; C -> c C | d"));
    const ItemSet expected =
        itemsOf("S' -> . S , $; S -> . C C , $; C -> . c C , c d; C -> . d , c d", grammar);
    trial.about(grammar);
    trial.calling("closure(" + written(expected[0]) + ")");
    trial.expect(asSet(GetParam().lr1ClosureComputer->closure(expected[0], grammar)),
                 asSet(expected));
  }));
}

}  // namespace
}  // namespace slr::lab
