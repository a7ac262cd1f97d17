#include <unordered_set>

#include "support/support.hpp"

namespace slr::test {
namespace {

TEST(Api, ReadsAsTheLabSheetDoes) {
  NonTerminalSymbol E{"E"}, T{"T"};
  TerminalSymbol a{"a"}, plus{"+"};
  Rule sum{E, {E, plus, T}};
  Grammar grammar{E, {sum, Rule{E, {T}}, Rule{T, {a}}}};

  Grammar augmented = GrammarAugmenter{}.augment(grammar);
  ItemSet closure = ClosureComputer{}.closure(Item{sum, 2}, augmented);
  LRAutomatonBuilder builder;
  ItemSet next = builder.goTo(builder.initialState(augmented), E, augmented);
  LRAutomaton automaton = builder.buildAutomaton(augmented);
  SymbolSet first = GrammarOperation{}.first(E, grammar);
  SymbolSet follow = GrammarOperation{}.follow(E, grammar);
  AnalysisTable table = SLRAnalysisTableBuilder{}.computeAnalysisTable(grammar);
  SLRParser parser{table};
  std::vector<Rule> derivation = parser.parse("a+a");

  EXPECT_EQ(fmt::format("{}", sum), "E→E+T");
  EXPECT_EQ(fmt::format("{}", grammar), "E→E+T, E→T, T→a");
  EXPECT_EQ(fmt::format("{}", fmt::join(closure, " ")), "E→E+•T T→•a");
  EXPECT_EQ(next, (ItemSet{Item{augmented.startRule(), 1}, Item{sum, 1}}));
  EXPECT_EQ(automaton.stateCount(), 6);
  EXPECT_EQ(first, SymbolSet{a});
  EXPECT_TRUE(follow.contains(plus));
  EXPECT_EQ(fmt::format("{}", derivation), "[E→E+T, T→a, E→T, T→a]");
}

TEST(Values, AreComparedHashedAndPrinted) {
  const Rule rule{NonTerminalSymbol{"a"},
                  {TerminalSymbol{"a"}, EmptySymbol{}, TerminalSymbol{"id"}}};
  EXPECT_EQ(
      (std::unordered_set<Symbol>{TerminalSymbol{"a"}, NonTerminalSymbol{"a"}, TerminalSymbol{"a"}})
          .size(),
      2);
  EXPECT_EQ((std::unordered_set<Item>{Item{rule, 0}, Item{Rule{rule.lhs(), rule.rhs()}, 0},
                                      Item{rule, 1}})
                .size(),
            2);
  EXPECT_EQ(testing::PrintToString(rule), "a→a id");
  EXPECT_EQ(fmt::to_string(Item{rule, 1, TerminalSymbol::endMarker()}), "[a→a • id, $]");
  EXPECT_EQ(fmt::format("{:>6}", Rule{rule.lhs(), {}}), "   a→ε");
}

TEST(Grammar, RefusesWhatIsNoGrammar) {
  const NonTerminalSymbol S{"S"};
  const auto make = [&](const Symbol& symbol) {
    return [=] { return Grammar{S, {Rule{S, {symbol}}}}; };
  };
  EXPECT_THAT(make(NonTerminalSymbol{"A"}), ThrowsMessage<Error>(HasSubstr("A has no rule")));
  EXPECT_THAT(make(TerminalSymbol::endMarker()), ThrowsMessage<Error>(HasSubstr("end marker")));
  EXPECT_THAT(make(TerminalSymbol{""}), ThrowsMessage<Error>(HasSubstr("empty name")));
  EXPECT_THAT([] { return lab::expressions().startRule(); },
              ThrowsMessage<Error>(HasSubstr("not augmented")));
  EXPECT_THAT([] { return lab::expressions().rule("E -> F"); },
              ThrowsMessage<Error>(HasSubstr("no rule E -> F")));
}

TEST(Grammar, KeepsARuleThatIsGivenTwiceAsAConflict) {
  EXPECT_EQ(computeAnnotatedTable(grammarOf("S -> a | a"), Method::LR1).reduceReduceCount(), 1);
}

}  // namespace
}  // namespace slr::test
