#include "support/support.hpp"

namespace slr::test {
namespace {

AnalysisTable tableOf(const Grammar& grammar) {
  return SLRAnalysisTableBuilder{}.computeAnalysisTable(grammar);
}

SyntaxError errorOf(WordParser&& parser, std::string_view word) {
  try {
    parser.recognize(word);
  } catch (const ParsingException& exception) {
    return exception.details();
  }
  ADD_FAILURE() << word << " is accepted";
  return {};
}

/// All that a call gives, whichever way it ends.
template <class Call>
std::string outcomeOf(Call call) {
  try {
    return fmt::format("{}", call());
  } catch (const ParsingException& exception) {
    const std::optional<Repair>& repair = exception.details().repair;
    return fmt::format("{} {} {}", exception.getInputIndex(), exception.what(),
                       repair ? static_cast<int>(repair->kind) : -1);
  } catch (const Error& error) {
    return error.what();
  }
}

TEST(FastSLRParser, DoesAsTheLabsParserEvenWithSettledConflicts) {
  forRandomGrammars(
      500,
      [](const Grammar& grammar) {
        for (const Method method : {Method::LR0, Method::LALR}) {
          const AnalysisTable table = computeAnnotatedTable(grammar, method).table();
          SLRParser plain{table};
          FastSLRParser fast{table};
          std::vector<Word> words = allWords(grammar, 3);
          for (const Word& sentence : shortestSentences(grammar, 12)) words.push_back(sentence);
          for (const Word& word : words) {
            const std::string text = spelled(word);
            ASSERT_EQ(outcomeOf([&] { return fast.parse(text); }),
                      outcomeOf([&] { return plain.parse(text); }))
                << text;
            ASSERT_EQ(outcomeOf([&] { return fast.recognize(text); }),
                      outcomeOf([&] { return plain.recognize(text); }))
                << text;
          }
        }
      },
      true);
}

/// The cells of the state where canonical LR(1) stops are exactly the terminals that could come.
std::vector<TerminalSymbol> expectedByLR1(const AnnotatedTable& canonical,
                                          const std::string& word) {
  SLRParser parser{canonical.table()};
  StateNumber last = 0;
  parser.setObserver([&](const ParseStep& step) { last = step.stack.back(); });
  errorOf(std::move(parser), word);
  std::set<TerminalSymbol> terminals;
  for (const ActionCell& cell : canonical.row(last)) terminals.insert(cell.terminal);
  return {terminals.begin(), terminals.end()};
}

void expectExact(WordParser&& parser, const Grammar& grammar) {
  const AnnotatedTable canonical = computeAnnotatedTable(grammar, Method::LR1);
  const std::set<Word> sentences = sentencesOf(grammar, 3);
  for (const Word& word : allWords(grammar, 3)) {
    SCOPED_TRACE(spelled(word));
    try {
      parser.recognize(spelled(word));
      ASSERT_TRUE(sentences.contains(word));
    } catch (const ParsingException& exception) {
      ASSERT_FALSE(sentences.contains(word));
      ASSERT_EQ(exception.details().expected, expectedByLR1(canonical, spelled(word)));
    }
  }
}

TEST(Parsers, AcceptTheLanguageAndExpectExactlyWhatCouldCome) {
  forRandomGrammars(500, [](const Grammar& any) {
    if (shortestSentences(any, 1).empty()) return;
    const Grammar grammar = removeUselessSymbols(any);
    for (const Method method : {Method::LR0, Method::SLR, Method::LALR}) {
      const AnnotatedTable table = computeAnnotatedTable(grammar, method);
      if (!table.hasConflicts()) expectExact(SLRParser{table.table()}, grammar);
    }
    const LL1Table table = LL1TableBuilder{}.computeTable(grammar);
    if (table.conflictCount() == 0) expectExact(LL1Parser{table}, grammar);
  });
}

TEST(SyntaxError, HasItsPlaceInCharacters) {
  const SyntaxError error =
      errorOf(SLRParser{tableOf(grammarOf("S -> été S | 語"))}, "été\r\n été 語 été");
  EXPECT_EQ(error.index, 3);
  EXPECT_EQ(error.position, (Position{2, 8}));
  EXPECT_EQ(error.found, TerminalSymbol{"été"});
  EXPECT_THAT(error.expected, ElementsAre(TerminalSymbol::endMarker()));

  const SyntaxError unknown = errorOf(FastSLRParser{tableOf(lab::expressions())}, "a + foo");
  EXPECT_EQ(unknown.found, std::nullopt);
  EXPECT_EQ(unknown.text, "foo");
}

TEST(SyntaxError, SuggestsARepairOnlyWhereOneHelps) {
  const auto repairOf = [](std::string_view word) {
    const std::optional<Repair> repair =
        errorOf(SLRParser{tableOf(lab::expressions())}, word).repair;
    if (!repair) return std::string{"none"};
    return std::array{"insert ", "delete", "replace "}.at(static_cast<std::size_t>(repair->kind)) +
           (repair->terminal ? repair->terminal->name() : "");
  };
  EXPECT_EQ(repairOf("(a+a"), "insert )");
  EXPECT_EQ(repairOf("a+a)"), "delete");
  EXPECT_EQ(repairOf("a+)*a"), "replace a");
  EXPECT_EQ(repairOf("((a"), "none");
}

TEST(Parsers, StopWhereTheyWouldReduceForEver) {
  for (const auto& [text, word] :
       {std::pair{"S -> A S b | B c; A -> ε; B -> ε", "c"}, {"S -> B; A -> A | a; B -> A", "a"}}) {
    const AnalysisTable table = computeAnnotatedTable(grammarOf(text), Method::SLR).table();
    const std::string input = word;
    EXPECT_THAT([&] { SLRParser{table}.parse(input); },
                ThrowsMessage<Error>(HasSubstr("for ever")));
    EXPECT_THAT([&] { FastSLRParser{table}.recognize(input); },
                ThrowsMessage<Error>(HasSubstr("for ever")));
  }
}

TEST(FastSLRParser, RunsAUsersCommandsEvenThoseDerivedFromTheLibrarys) {
  struct Counting : ReduceActionCommand {
    Counting(const Rule& rule, int& counter) : ReduceActionCommand{rule}, count{counter} {}
    void execute(Parser& parser) const override {
      ++count;
      ReduceActionCommand::execute(parser);
    }
    int& count;
  };
  int count = 0;
  AnalysisTable table = tableOf(lab::expressions());
  table.setAction(3, TerminalSymbol{"+"}, Counting{lab::expressions().rule("T -> F"), count});
  EXPECT_EQ(FastSLRParser{table}.recognize("a+a+a+a"), 12);
  EXPECT_EQ(count, 3);
}

TEST(Parsers, LetAListenersExceptionThrough) {
  struct Refusing : ParseListener {
    void onRule(const Rule& /*rule*/) override { throw ParsingException{42}; }
  } listener;
  SLRParser plain{tableOf(lab::expressions())};
  FastSLRParser fast{tableOf(lab::expressions())};
  for (WordParser* parser : std::vector<WordParser*>{&plain, &fast, &fast}) {
    EXPECT_THAT([&] { parser->parse("a+a", listener); },
                ThrowsMessage<ParsingException>(HasSubstr("at terminal 42")));
  }
}

TEST(Parsers, WaitForACommandThatHasAStateOfItsOwn) {
  struct Hesitant : ActionCommand {
    void execute(Parser& parser) const override {
      if (++calls % 3 == 0) ShiftActionCommand{5}.execute(parser);
    }
    mutable int calls = 0;
  };
  AnalysisTable table = tableOf(lab::expressions());
  table.setAction(0, TerminalSymbol{"a"}, Hesitant{});
  EXPECT_EQ(SLRParser{table}.recognize("a"), 3);
  EXPECT_EQ(FastSLRParser{table}.recognize("a"), 3);
}

TEST(Lexer, RefusesAMatchBeyondTheText) {
  struct Greedy : Pattern {
    [[nodiscard]] std::size_t match(std::string_view text, std::size_t /*offset*/) const override {
      return text.size() + 1;
    }
  };
  Lexer lexer{lab::expressions().terminals()};
  lexer.addSkip(Greedy{});
  EXPECT_THAT([&] { return InputBuffer("a", lexer); },
              ThrowsMessage<Error>(HasSubstr("past the end")));
}

TEST(Temporaries, LeaveNothingDangling) {
  std::string names;
  for (const Rule& rule : GrammarAugmenter{}.augment(grammarOf("S -> a")).rules())
    names += rule.toString();
  EXPECT_EQ(names, "S'→SS→a");

  InputBuffer input{{TerminalSymbol{"a"}}, std::vector{Token{0}}};
  EXPECT_EQ(FastSLRParser{tableOf(lab::expressions())}.recognize(std::move(input)), 3);
}

TEST(ParseTree, PlacesANodeAtItsFirstTerminal) {
  const ParseTree tree = SLRParser{tableOf(grammarOf("S -> A b c; A -> ε"))}.parseTree("\n b c");
  EXPECT_EQ(tree.position(), (Position{2, 2}));
  EXPECT_EQ(tree.children()[0].position().line, 0);
}

TEST(LL1Parser, GivesTheLeftmostDerivationAndTheSameTree) {
  const Grammar grammar = grammarOf("S -> A B; A -> a A | ε; B -> b");
  LL1Parser parser{LL1TableBuilder{}.computeTable(grammar)};
  EXPECT_EQ(fmt::format("{}", parser.parse("ab")), "[S→AB, A→aA, A→ε, B→b]");
  const auto shapeOf = [](const ParseTree& tree) {
    std::string text;
    tree.walk([&](const ParseTree& node) { text += node.symbol().name() + "("; },
              [&](const ParseTree&) { text += ")"; });
    return text;
  };
  EXPECT_EQ(shapeOf(parser.parseTree("ab")), "S(A(a()A())B(b()))");
  EXPECT_EQ(shapeOf(SLRParser{tableOf(grammar)}.parseTree("ab")), "S(A(a()A())B(b()))");
  EXPECT_THROW(LL1Parser{LL1TableBuilder{}.computeTable(lab::expressions())}, Error);
}

TEST(ParseTree, OfAMillionLevelsIsBuiltWalkedAndDestroyed) {
  constexpr std::size_t depth = 1'000'000;
  const ParseTree tree = FastSLRParser{tableOf(grammarOf("S -> ( S ) | a"))}.parseTree(
      std::string(depth, '(') + "a" + std::string(depth, ')'));
  std::size_t leaves = 0;
  tree.walk([&](const ParseTree& node) { leaves += node.rule() ? 0 : 1; });
  EXPECT_EQ(leaves, 2 * depth + 1);
  EXPECT_EQ(tree.children()[2].position(), (Position{1, 2 * depth + 1}));
}

TEST(InputBuffer, AsksAUsersLexerForNoTokenTooSoon) {
  const std::vector<TerminalSymbol> terminals{TerminalSymbol{"a"}, TerminalSymbol{"+"}};
  const std::vector kinds{0, 1, 1, 0, Token::end};
  std::size_t asked = 0;
  FastSLRParser parser{tableOf(lab::expressions())};
  EXPECT_THROW(parser.parse(InputBuffer{terminals, [&] { return Token{kinds.at(asked++)}; }}),
               ParsingException);
  EXPECT_EQ(asked, 3);
}

}  // namespace
}  // namespace slr::test
