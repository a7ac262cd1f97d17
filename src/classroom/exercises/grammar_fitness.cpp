#include "classroom/exercises/grammar_fitness.hpp"

#include <algorithm>
#include <slr/analysis/grammar_check.hpp>

#include "grammar/derivable.hpp"
#include "grammar/hash.hpp"

namespace slr::detail {

// In each round, a symbol's colour is computed from the colours of the rules in which it occurs.
std::uint64_t fingerprintOf(const IndexedGrammar& grammar) {
  constexpr int rounds = 5;
  IdVector<SymbolId, std::uint64_t> colours(grammar.symbolCount(), 1);
  colours[grammar.start()] = 2;
  std::uint64_t fingerprint = 0;
  for (int round = 0; round < rounds; ++round) {
    IdVector<SymbolId, std::uint64_t> next = colours;
    for (const RuleId rule : grammar.rules()) {
      std::uint64_t colour = mix(0, colours[grammar.lhs(rule)]);
      for (const SymbolId symbol : grammar.rhs(rule)) colour = mix(colour, colours[symbol]);
      fingerprint += colour;
      std::uint64_t place = 0;
      next[grammar.lhs(rule)] += mix(colour, place);
      for (const SymbolId symbol : grammar.rhs(rule)) next[symbol] += mix(colour, ++place);
    }
    colours = std::move(next);
  }
  return fingerprint;
}

bool isOfClass(const Grammar& grammar, ExerciseClass ofClass) {
  const auto is = [&](Method method) { return judge(grammar, method).holds == true; };
  switch (ofClass) {
    case ExerciseClass::LR0: return is(Method::LR0);
    case ExerciseClass::SLR: {
      // Textbooks disagree on whether S' → S • is a reduction, so the answer must not depend on
      // that.
      const Verdict weaker = judge(grammar, Method::LR0);
      return weaker.holds == false && !weaker.onlyForAcceptance && is(Method::SLR);
    }
    case ExerciseClass::LALR: return !is(Method::SLR) && is(Method::LALR);
    case ExerciseClass::LR1: return !is(Method::LALR) && is(Method::LR1);
    case ExerciseClass::LL1: return is(Method::LL1);
    case ExerciseClass::Ambiguous: break;
  }
  return !is(Method::LALR);  // The caller then searches for a word with two trees.
}

std::optional<ExerciseClass> firstClassOf(const Grammar& grammar,
                                          const std::vector<ExerciseClass>& classes) {
  for (const ExerciseClass ofClass : classes) {
    if (isOfClass(grammar, ofClass)) return ofClass;
  }
  return std::nullopt;
}

bool hasFairSize(const Grammar& grammar, const ExerciseOptions& options) {
  const auto statesOf = [&](Method method) {
    return static_cast<std::size_t>(
        computeAnnotatedTable(grammar, method).automaton().stateCount());
  };
  const std::size_t states = statesOf(Method::LR0);
  const bool needsLR1 =
      options.ofClass == ExerciseClass::LALR || options.ofClass == ExerciseClass::LR1;
  return states >= options.leastStates && states <= options.mostStates &&
         (!needsLR1 || 2 * statesOf(Method::LR1) <= 3 * states + 4);
}

bool isSound(const Grammar& grammar) {
  const SymbolFaults faults = findFaults(grammar);
  const auto isRecursive = [&](SymbolId head) -> bool {
    std::vector<SymbolId> below;
    for (const RuleId rule : grammar.indexed().rulesFor(head))
      std::ranges::copy(grammar.indexed().rhs(rule), std::back_inserter(below));
    return findReachable(grammar.indexed(), below)[head];
  };
  bool hasRecursion = false;
  for (const SymbolId head : grammar.indexed().nonTerminals())
    hasRecursion = hasRecursion || isRecursive(head);
  return hasRecursion && faults.unreachable.empty() && faults.unproductive.empty() &&
         faults.cyclic.empty();
}

}  // namespace slr::detail
