#include "analysis/lookahead/item_automaton.hpp"
#include "analysis/lookahead/least_lookahead.hpp"
#include "analysis/lookahead/lookahead_sets.hpp"
#include "support/support.hpp"

namespace slr::test {
namespace {

using detail::Lookahead;
using detail::Lookaheads;

/// Knuth's construction, as it is defined.
class CanonicalLRk {
 public:
  CanonicalLRk(const Grammar& grammar, std::size_t k)
      : augmented_{GrammarAugmenter{}.augment(grammar)}, sets_{grammar_, k, budget_} {}

  bool hasConflict() {
    std::set<State> states{
        closure({{grammar_.item(grammar_.startRule(), 0), {detail::endMarkerId}}})};
    for (std::vector<State> todo{*states.begin()}; !todo.empty();) {
      const State state = std::move(todo.back());
      todo.pop_back();
      std::map<Lookahead, std::set<detail::RuleId>> actions;
      std::map<detail::SymbolId, State> kernels;
      for (const auto& [item, ahead] : state) {
        const detail::SymbolId next = grammar_.next(item);
        if (next == detail::none<detail::SymbolId>) {
          actions[ahead].insert(grammar_.ruleOf(item));
          continue;
        }
        kernels[next].emplace(advanced(item), ahead);
        for (const Lookahead& word :
             grammar_.isTerminal(next) ? startsOf(item, ahead) : Lookaheads{})
          actions[word].insert(detail::none<detail::RuleId>);
      }
      if (std::ranges::any_of(actions, [](const auto& cell) { return cell.second.size() > 1; }))
        return true;
      for (const auto& [symbol, kernel] : kernels) {
        if (const auto [added, isNew] = states.insert(closure(kernel)); isNew)
          todo.push_back(*added);
      }
    }
    return false;
  }

 private:
  using State = std::set<std::pair<detail::ItemId, Lookahead>>;

  Lookaheads startsOf(detail::ItemId item, const Lookahead& ahead) {
    Lookaheads words{{}};
    for (const detail::SymbolId symbol : grammar_.rest(item))
      words = sets_.concatenate(words, sets_.first()[symbol]);
    return sets_.concatenate(words, {ahead});
  }

  State closure(State state) {
    for (std::vector todo(state.begin(), state.end()); !todo.empty();) {
      const auto [item, ahead] = todo.back();
      todo.pop_back();
      if (!grammar_.isNonTerminal(grammar_.next(item))) continue;
      for (const Lookahead& word : startsOf(advanced(item), ahead)) {
        for (const detail::RuleId rule : grammar_.rulesFor(grammar_.next(item))) {
          if (const auto [added, isNew] = state.emplace(grammar_.item(rule, 0), word); isNew)
            todo.push_back(*added);
        }
      }
    }
    return state;
  }

  Grammar augmented_;
  const detail::IndexedGrammar& grammar_ = augmented_.indexed();
  detail::StepBudget budget_{SIZE_MAX};
  detail::LookaheadSets sets_;
};

TEST(Lookahead, TheLeastKIsThatOfKnuthsConstruction) {
  std::map<std::optional<std::size_t>, int> found;
  const auto check = [&](const Grammar& grammar) {
    if (!findFaults(grammar).unproductive.empty()) return;
    std::optional<std::size_t> expected;
    for (std::size_t k = 1; k <= 3 && !expected; ++k) {
      if (!CanonicalLRk{grammar, k}.hasConflict()) expected = k;
    }
    detail::StepBudget budget{SIZE_MAX};
    EXPECT_EQ(detail::leastLRLookahead(grammar, 3, {}, budget), expected);
    const std::optional<std::size_t> ll = detail::leastLLLookahead(grammar, 3, budget);
    EXPECT_TRUE(!ll || (expected && *expected <= *ll));
    ++found[expected];
  };
  // LR(2), though merged states would need 3.
  check(grammarOf("S -> p A k u | p B k v | q A k v w | q B k u x; A -> z; B -> z"));
  check(grammarOf("S -> A N k k u | B k k v; A -> z; B -> z; N -> ε | n"));
  forRandomGrammars(150, check);
  EXPECT_EQ(found.size(), 4);
}

TEST(Lookahead, LLkIsNotOnlyStrongLLk) {
  detail::StepBudget budget{SIZE_MAX};
  EXPECT_EQ(detail::leastLLLookahead(grammarOf("S -> p O q r | t O r; O -> q | ε"), 3, budget), 2);
  EXPECT_EQ(detail::leastLLLookahead(grammarOf("S -> p O p p | q O q p; O -> q | ε"), 3, budget),
            2);
  EXPECT_EQ(detail::leastLLLookahead(grammarOf("S -> L a | L b; L -> l L | l"), 3, budget),
            std::nullopt);
}

TEST(Lookahead, TheSetsHoldTheStartsOfWords) {
  const Grammar grammar = grammarOf("S -> ( L ) | x; L -> ε | S L; U -> S u");
  const detail::IndexedGrammar& indexed = grammar.indexed();
  const auto spelledSet = [&](const auto& sets, const char* name) {
    std::set<std::string> words;
    for (const Lookahead& word : sets[indexed.idOf(NonTerminalSymbol{name})]) {
      std::string text;
      for (const detail::SymbolId terminal : word) text += indexed.symbol(terminal).name();
      words.insert(text);
    }
    return fmt::format("{}", fmt::join(words, " "));
  };
  detail::StepBudget budget{10'000};
  const detail::LookaheadSets sets{indexed, 2, budget};
  EXPECT_EQ(spelledSet(sets.first(), "L"), " (( () (x x x( xx");
  EXPECT_EQ(spelledSet(sets.computeFollow(), "L"), ")$ )( )) )x");
  EXPECT_EQ(spelledSet(sets.computeFollow(), "U"), "");
  EXPECT_THROW((detail::LookaheadSets{indexed, 8, budget}), LimitExceeded);
}

TEST(ItemAutomaton, ReachesTheItemsOfTheLR0State) {
  forRandomGrammars(60, [](const Grammar& grammar) {
    const detail::ItemAutomaton nfa{grammar};
    const LRAutomaton automaton = computeAnnotatedTable(grammar, Method::LR0).automaton();
    std::map<StateNumber, std::vector<std::size_t>> reached{{0, {0}}};
    for (StateNumber state = 0; state < automaton.stateCount(); ++state) {
      std::vector<std::size_t>& numbers = reached.at(state);
      std::map<Symbol, std::vector<std::size_t>> next;
      std::set<Item> items;
      for (std::size_t place = 0; place < numbers.size(); ++place) {
        const std::size_t number = numbers[place];
        if (!items.insert(nfa.items()[number]).second || !nfa.next(number)) continue;
        next[nfa.items()[number].nextSymbol().value()].push_back(*nfa.next(number));
        for (const std::size_t target : nfa.emptyMoves(number)) numbers.push_back(target);
      }
      const ItemSet expected = automaton.items(state);
      EXPECT_EQ(items, std::set<Item>(expected.begin(), expected.end()));
      for (const auto& [from, symbol, to] : automaton.transitions(state))
        reached.emplace(to, next.at(symbol));
    }
  });
}

}  // namespace
}  // namespace slr::test
