#include "support/support.hpp"

namespace slr::test {
namespace {

using TextActions = SemanticActions<std::string>;

/// Brackets the values of a rule, so that the result shows each action that ran.
TextActions::RuleAction bracketing(std::size_t number) {
  return [number](TextActions::Values values) {
    std::string text = fmt::format("{}(", number);
    for (std::size_t i = 0; i < values.size(); ++i) text += values[i] + ",";
    return text + ")";
  };
}

AnalysisTable expressionTable() {
  return computeAnnotatedTable(lab::expressions(), Method::SLR).table();
}

TEST(SemanticActions, RunInTheTightLoopAsInTheLabsParser) {
  std::size_t choice = 0;
  forRandomGrammars(200, [&](const Grammar& grammar) {
    const AnalysisTable table = computeAnnotatedTable(grammar, Method::LALR).table();
    SLRParser plain{table};
    FastSLRParser fast{table};
    std::string calls;
    TextActions actions{grammar};
    for (const TerminalSymbol& terminal : grammar.terminals())
      actions.onToken(terminal.name(), [&](const Token& token) { return calls += token.text; });
    const auto outcome = [&](WordParser& parser, const Word& word) {
      calls.clear();
      try {
        return actions.evaluate(parser, spelled(word));
      } catch (const Error& error) {
        return calls + error.what();
      }
    };
    std::vector<Word> words = allWords(grammar, 2);
    for (const Word& sentence : shortestSentences(grammar, 10)) words.push_back(sentence);
    // The same parser meets more and more actions, and so folds fewer and fewer rules.
    for (std::size_t round = 0; round < 3; ++round) {
      for (const Word& word : words) ASSERT_EQ(outcome(fast, word), outcome(plain, word));
      for (const Rule& rule : grammar.rules()) {
        if (++choice % 3 == 0) actions.onRule(rule, bracketing(choice));
      }
    }
  });
}

TEST(SemanticActions, MayUseTheirOwnParser) {
  FastSLRParser parser{expressionTable()};
  TextActions inner{lab::expressions()};
  inner.onRule("T -> T * F", bracketing(3));
  TextActions outer{lab::expressions()};
  outer.onToken("a", [&](const Token&) { return inner.evaluate(parser, "(a*a)"); });
  outer.onRule("E -> E + T", bracketing(1));
  inner.onRule("F -> ( E )", [](auto values) { return values[1]; });
  EXPECT_EQ(outer.evaluate(parser, "a+a"), "1(3(,,,),,3(,,,),)");
}

TEST(SemanticActions, RunBeforeAUsersLexerIsAskedAgain) {
  const auto orderWith = [](WordParser& parser) {
    std::string order;
    TextActions actions{lab::expressions()};
    actions.onToken("a", [&](const Token&) { return order += 'a'; });
    actions.onRule("E -> E + T", [&](auto) { return order += 'E'; });
    const std::vector kinds{0, 1, 0, 1, 0, Token::end};
    std::size_t asked = 0;
    actions.evaluate(parser, InputBuffer{{TerminalSymbol{"a"}, TerminalSymbol{"+"}}, [&] {
                                           order += '?';
                                           return Token{kinds.at(asked++)};
                                         }});
    return order;
  };
  FastSLRParser fast{expressionTable()};
  for (int run = 0; run < 2; ++run) EXPECT_EQ(orderWith(fast), "?a??a?E?a?E");
}

TEST(SemanticActions, TakeAMoveOnlyValue) {
  using Text = std::unique_ptr<std::string>;
  SemanticActions<Text> actions{lab::expressions()};
  actions.onToken("a", [](const Token& token) {
    return std::make_unique<std::string>(std::to_string(token.position.column));
  });
  actions.onRule("E -> E + T", [](auto values) {
    return std::make_unique<std::string>("[" + *values[0] + "+" + *values[2] + "]");
  });
  actions.onRule("F -> ( E )", [](auto values) { return std::move(values[1]); });
  FastSLRParser parser{expressionTable()};
  EXPECT_EQ(*actions.evaluate(parser, "a+(a+a)+a"), "[[1+[4+6]]+9]");
  EXPECT_THROW(actions.onRule("E -> E - T", {}), Error);
  EXPECT_THROW(actions.onToken("b", {}), Error);
  EXPECT_THROW(actions.onToken("T", {}), Error);
  SLRParser another{computeAnnotatedTable(grammarOf("S -> a"), Method::SLR).table()};
  EXPECT_THROW(actions.evaluate(another, "a"), Error);
}

}  // namespace
}  // namespace slr::test
