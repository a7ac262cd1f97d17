// Each construction step, the textbook's beside the fast one, on a grammar of operators with as
// many levels as the argument says.

#include <benchmark/benchmark.h>

#include <slr/slr.hpp>

namespace {

using namespace slr;

std::string textOf(std::int64_t levels) {
  std::string text;
  for (std::int64_t level = 0; level < levels; ++level)
    text += fmt::format("e{0} -> e{0} op{0} e{1} | e{1}\n", level, level + 1);
  return text + fmt::format("e{} -> ( e0 ) | id | id ( e0 )\n", levels);
}

/// Times `step` on the grammar, augmented if `augments`.
template <class Step>
void add(const char* name, std::int64_t mostLevels, bool augments, Step step) {
  const auto measure = [=](benchmark::State& state) {
    const Grammar plain = readGrammar(textOf(state.range(0))).grammar;
    const Grammar grammar = augments ? GrammarAugmenter{}.augment(plain) : plain;
    for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(step(grammar));
  };
  benchmark::RegisterBenchmark(name, measure)
      ->RangeMultiplier(10)
      ->Range(10, mostLevels)
      ->Unit(benchmark::kMicrosecond);
}

template <class Builder>
void addAutomaton(const char* name, std::int64_t mostLevels) {
  add(name, mostLevels, true,
      [](const Grammar& grammar) { return Builder{}.buildAutomaton(grammar); });
}

template <class Operation>
void addSets(const char* first, const char* follow, std::int64_t mostLevels) {
  add(first, mostLevels, false,
      [](const Grammar& grammar) { return Operation{}.firstSets(grammar); });
  add(follow, mostLevels, false,
      [](const Grammar& grammar) { return Operation{}.followSets(grammar); });
}

void read(benchmark::State& state) {
  const std::string text = textOf(state.range(0));
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(readGrammar(text));
}
BENCHMARK(read)->RangeMultiplier(10)->Range(10, 100)->Unit(benchmark::kMicrosecond);

}  // namespace

int main(int argc, char* argv[]) {
  add("augment", 100, false,
      [](const Grammar& grammar) { return GrammarAugmenter{}.augment(grammar); });
  add("closure", 100, true, [](const Grammar& grammar) {
    return ClosureComputer{}.closure(Item{grammar.startRule(), 0}, grammar);
  });
  add("goTo", 100, true, [](const Grammar& grammar) {
    return LRAutomatonBuilder{}.goTo(LRAutomatonBuilder{}.initialState(grammar),
                                     TerminalSymbol{"("}, grammar);
  });
  addSets<GrammarOperation>("first/textbook", "follow/textbook", 10);
  addSets<FastGrammarOperation>("first/fast", "follow/fast", 100);
  addAutomaton<LRAutomatonBuilder>("lr0/textbook", 10);
  addAutomaton<FastLRAutomatonBuilder>("lr0/fast", 100);
  addAutomaton<LALRAutomatonBuilder>("lalr/textbook", 10);
  addAutomaton<FastLALRAutomatonBuilder>("lalr/fast", 100);
  addAutomaton<LR1AutomatonBuilder>("lr1/textbook", 10);
  addAutomaton<FastLR1AutomatonBuilder>("lr1/fast", 100);
  add("table/slr", 100, false, [](const Grammar& grammar) {
    return SLRAnalysisTableBuilder{}.computeAnalysisTable(grammar);
  });
  add("table/ll1", 100, false,
      [](const Grammar& grammar) { return LL1TableBuilder{}.computeTable(grammar); });

  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
  return 0;
}
