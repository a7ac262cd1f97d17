#include <algorithm>

#include "support/support.hpp"

namespace slr::test {
namespace {

using Move = std::variant<TerminalSymbol, Rule>;

/// The shifts and reductions of a rightmost derivation, then `$`.
std::vector<Move> movesOf(const std::vector<Rule>& derivation, const Grammar& grammar) {
  std::vector<Move> moves{TerminalSymbol::endMarker()};
  std::size_t next = 0;
  for (std::vector<Symbol> todo{grammar.startSymbol()}; !todo.empty();) {
    const Symbol symbol = todo.back();
    todo.pop_back();
    if (const auto terminal = symbol.asTerminal()) {
      moves.emplace_back(*terminal);
      continue;
    }
    const Rule& rule = derivation.at(next++);
    EXPECT_EQ(rule.lhs(), symbol);
    moves.emplace_back(rule);
    todo.insert(todo.end(), rule.rhs().begin(), rule.rhs().end());
  }
  EXPECT_EQ(next, derivation.size());
  return {moves.rbegin(), moves.rend()};
}

Word terminalsIn(std::span<const Move> moves) {
  Word word;
  for (const Move& move : moves) {
    if (const auto* terminal = std::get_if<TerminalSymbol>(&move)) word.push_back(*terminal);
  }
  return word;
}

std::vector<Symbol> leavesOf(const ParseTree& tree) {
  std::vector<Symbol> leaves;
  tree.walk([&](const ParseTree& node) {
    if (!node.rule()) leaves.push_back(node.symbol());
  });
  return leaves;
}

void expectProof(const Conflict& conflict, const Ambiguity& ambiguity, const Grammar& grammar,
                 const LRAutomaton& automaton) {
  const std::vector<Move> one = movesOf(ambiguity.parses[0].derivation, grammar);
  const std::vector<Move> other = movesOf(ambiguity.parses[1].derivation, grammar);
  ASSERT_NE(one, other);
  ASSERT_EQ(terminalsIn(one), terminalsIn(other));
  EXPECT_EQ(leavesOf(ambiguity.parses[0].tree), leavesOf(ambiguity.parses[1].tree));
  EXPECT_LE(ambiguity.dot, leavesOf(ambiguity.parses[0].tree).size());

  const auto fork = std::mismatch(one.begin(), one.end(), other.begin()).first;
  std::vector<StateNumber> stack{0};
  for (const Move& move : std::span{one.begin(), fork}) {
    const auto* rule = std::get_if<Rule>(&move);
    if (rule != nullptr) stack.resize(stack.size() - rule->rhs().size());
    stack.push_back(automaton
                        .target(stack.back(), rule != nullptr
                                                  ? Symbol{rule->lhs()}
                                                  : Symbol{std::get<TerminalSymbol>(move)})
                        .value());
  }
  EXPECT_EQ(stack.back(), conflict.state);
  EXPECT_EQ(terminalsIn({fork, one.end()}).front(), conflict.terminal);
}

TEST(Explain, ProvesEachAmbiguityThatItClaims) {
  int proofs = 0;
  forRandomGrammars(
      500,
      [&](const Grammar& grammar) {
        for (const Method method : lrMethods) {
          const LRAutomaton automaton = computeAnnotatedTable(grammar, method).automaton();
          for (const auto& [conflict, cause] :
               explainConflicts(grammar, method, {.maxSteps = 5000})) {
            const auto* ambiguity = std::get_if<Ambiguity>(&cause);
            if (ambiguity != nullptr) expectProof(conflict, *ambiguity, grammar, automaton);
            proofs += ambiguity != nullptr ? 1 : 0;
            const bool isBlamedOnTheMethod = std::holds_alternative<WeakMethod>(cause);
            EXPECT_TRUE(isBlamedOnTheMethod || judge(grammar, Method::LR1).holds == false);
          }
        }
      },
      true);
  EXPECT_GT(proofs, 200);
}

/// Whether some stack that leads to the conflict's state meets a conflict on its terminal in
/// another table of the same grammar.
bool staysIn(const AnnotatedTable& other, const LRAutomaton& automaton, const Conflict& conflict) {
  std::set<std::pair<StateNumber, StateNumber>> pairs{{0, 0}};
  for (std::vector todo(pairs.begin(), pairs.end()); !todo.empty();) {
    const auto [ours, theirs] = todo.back();
    todo.pop_back();
    for (const auto& [from, symbol, to] : other.automaton().transitions(theirs)) {
      const std::pair next{automaton.target(ours, symbol).value(), to};
      if (pairs.insert(next).second) todo.push_back(next);
    }
  }
  const std::vector<Conflict> left = other.conflicts();
  return std::any_of(left.begin(), left.end(), [&](const Conflict& one) {
    return one.terminal == conflict.terminal && pairs.contains({conflict.state, one.state});
  });
}

/// With the prefix on its stack, the table reduces by the rule on the terminal.
void expectReduction(const AnnotatedTable& table, const WeakMethod::Reduction& reduction,
                     const TerminalSymbol& terminal) {
  StateNumber state = 0;
  for (const Symbol& symbol : reduction.prefix.value())
    state = table.automaton().target(state, symbol).value();
  const bool accepts = reduction.rule == table.automaton().grammar().startRule();
  EXPECT_EQ(table.table().getAction(state, terminal).action(),
            accepts ? Action::accept() : Action::reduce(reduction.rule));
}

TEST(Explain, NamesTheWeakestMethodThatHasNoConflictInTheCell) {
  std::map<Method, int> named;
  const auto check = [&](const Grammar& grammar) {
    std::map<Method, AnnotatedTable> tables;
    for (const Method method : lrMethods)
      tables.emplace(method, computeAnnotatedTable(grammar, method));
    for (auto weak = lrMethods.begin(); weak != lrMethods.end(); ++weak) {
      for (const ConflictExplanation& entry : explainConflicts(grammar, *weak, {.maxSteps = 1})) {
        const auto cure = std::find_if_not(weak + 1, lrMethods.end(), [&](Method method) {
          return staysIn(tables.at(method), tables.at(*weak).automaton(), entry.conflict);
        });
        const auto* cause = std::get_if<WeakMethod>(&entry.cause);
        ASSERT_EQ(cause != nullptr, cure != lrMethods.end());
        if (cause == nullptr) continue;
        EXPECT_EQ(cause->solvedBy, *cure);
        ++named[*cure];
        for (const WeakMethod::Reduction& reduction : cause->reductions) {
          if (reduction.prefix)
            expectReduction(tables.at(*cure), reduction, entry.conflict.terminal);
        }
      }
    }
  };
  check(grammarOf("S -> x P u | y Q u | x Q v | y P v; P -> z z; Q -> z z"));
  forRandomGrammars(500, check);
  EXPECT_EQ(named.size(), 3);
}

TEST(Explain, ExtendsThePrefixForTheDanglingElse) {
  const auto explanations =
      explainConflicts(grammarOf("P -> begin S end; S -> i S | i S e S | a"), Method::LALR);
  ASSERT_EQ(explanations.size(), 1);
  const auto& ambiguity = std::get<Ambiguity>(explanations[0].cause);
  EXPECT_EQ(fmt::format("{}", leavesOf(ambiguity.parses[0].tree)), "[i, i, S, e, S]");
  EXPECT_EQ(ambiguity.dot, 3);
  EXPECT_EQ(spelled(ambiguity.sentence), "begin i i a e a end");
}

TEST(Explain, FindsAnAmbiguityUnderManyLevelsOfOperators) {
  std::string text = "B -> B s | s; s -> n = e0 | c; c -> p ( e0 ); p -> n | c | ( e0 )";
  for (int level = 0; level < 12; ++level)
    text += fmt::format("; e{0} -> e{0} x{0} e{1} | e{0} y{0} e{1} | e{1}", level, level + 1);
  const auto explanations = explainConflicts(grammarOf(text + "; e12 -> p | - e12"), Method::LALR);
  ASSERT_EQ(explanations.size(), 2);
  for (const auto& [conflict, cause] : explanations)
    EXPECT_TRUE(std::holds_alternative<Ambiguity>(cause));
}

TEST(Explain, ShowsEveryCellOfManyOperatorsWithFewSteps) {
  std::string text = "S -> do E end; E -> V | ( E ) | E ? E : E; V -> v | E . v";
  for (int n = 0; n < 25; ++n) text += fmt::format("; E -> E b{0} E | u{0} E", n);
  const auto explanations = explainConflicts(grammarOf(text), Method::LALR, {.maxSteps = 400'000});
  EXPECT_EQ(explanations.size(), 51 * 27);
  for (const auto& [conflict, cause] : explanations)
    ASSERT_TRUE(std::holds_alternative<Ambiguity>(cause)) << conflict.state << conflict.terminal;
}

TEST(Explain, NamesTheMethodAndWhereTheLookaheadCameFrom) {
  const auto slr = std::get<WeakMethod>(
      explainConflicts(grammarOf("S -> L = R | R; L -> * R | id; R -> L"), Method::SLR)
          .at(0)
          .cause);
  EXPECT_EQ(slr.solvedBy, Method::LALR);
  EXPECT_EQ(slr.reductions.at(0).prefix, std::nullopt);
  EXPECT_EQ(fmt::format("{}", slr.reductions.at(0).followRules), "[L→*R, S→L=R]");

  const auto lalr = std::get<WeakMethod>(
      explainConflicts(grammarOf("S -> a A d | b B d | a B e | b A e; A -> c; B -> c"),
                       Method::LALR)
          .at(0)
          .cause);
  EXPECT_EQ(lalr.solvedBy, Method::LR1);
  EXPECT_EQ(fmt::format("{} {}", lalr.reductions.at(0).prefix.value(),
                        lalr.reductions.at(1).prefix.value()),
            "[a, c] [b, c]");
}

TEST(Explain, ClaimsNothingOfAGrammarThatNeedsMoreLookahead) {
  const auto cause = std::get<Undecided>(
      explainConflicts(grammarOf("S -> A x y | B x z; A -> a; B -> a"), Method::LR1).at(0).cause);
  std::vector<std::string> ways;
  ways.reserve(cause.continuations.size());
  for (const auto& [action, prefix, rest] : cause.continuations)
    ways.push_back(fmt::format("{} {} {}", action, prefix, rest));
  EXPECT_THAT(ways, ElementsAre("reduce A→a [a] [x, y]", "reduce B→a [a] [x, z]"));
}

}  // namespace
}  // namespace slr::test
