// Tokens that are in memory already: Bison's generated parsers, the tight loop, the lab's
// parser, and the general one.

#include <benchmark/benchmark.h>

#include <random>
#include <slr/slr.hpp>

#include "peers/peers.hpp"

namespace {

using namespace slr;

constexpr std::size_t textSize = 2'000'000;
using Peer = int (*)(PeerRun&);

// NOLINTBEGIN(misc-no-recursion): the depth is bounded.
std::string randomExpression(std::mt19937& random, int depth) {
  std::string text;
  for (auto operands = 1 + random() % 4; operands > 0; --operands) {
    text += depth > 0 && random() % 4 == 0 ? "(" + randomExpression(random, depth - 1) + ")" : "a";
    if (operands > 1) text += random() % 2 == 0 ? "+" : "*";
  }
  return text;
}

std::string randomJson(std::mt19937& random, int depth) {
  constexpr std::array scalars{"1", "\"\"", "1", "\"\"", "true", "false", "null"};
  if (depth == 0 || random() % 3 > 0) return scalars.at(random() % scalars.size());
  const bool isObject = random() % 2 == 0;
  std::string text = isObject ? "{" : "[";
  for (auto count = random() % 7; count > 0; --count) {
    text += (isObject ? "\"\":" : "") + randomJson(random, depth - 1) + (count > 1 ? "," : "");
  }
  return text + (isObject ? "}" : "]");
}
// NOLINTEND(misc-no-recursion)

struct Workload {
  Workload(const std::string& name, std::string word, Peer lalr, Peer glr)
      : file{readGrammarFile(SLR_EXAMPLES "/" + name + ".grammar")},
        table{SLRAnalysisTableBuilder{}.computeAnalysisTable(file.grammar)},
        text{std::move(word)},
        bison{lalr},
        bisonGlr{glr} {
    for (InputBuffer input = InputBuffer::viewing(text, file.lexer);
         tokens.empty() || tokens.back().kind != Token::end; input.advance()) {
      tokens.push_back(input.currentToken());
    }
    reductions = FastSLRParser{table, file.lexer}.recognize(text);
  }

  GrammarFile file;
  AnalysisTable table;
  std::string text;
  Peer bison;
  Peer bisonGlr;
  std::vector<Token> tokens;
  std::size_t reductions = 0;
};

std::string repeated(std::string (*make)(std::mt19937&, int), std::string_view separator,
                     std::size_t size = textSize) {
  std::mt19937 random{1};
  std::string text = make(random, 4);
  while (text.size() < size) text += std::string{separator} + make(random, 4);
  return text;
}

const Workload& expressions() {
  static const Workload workload{"expressions", repeated(randomExpression, "+"), expressionsparse,
                                 expressionsGlrparse};
  return workload;
}

const Workload& json() {
  static const Workload workload{"json", "[" + repeated(randomJson, ",") + "]", jsonparse,
                                 jsonGlrparse};
  return workload;
}

const Workload& tenfoldJson() {
  static const Workload workload{"json", "[" + repeated(randomJson, ",", 10 * textSize) + "]",
                                 jsonparse, jsonGlrparse};
  return workload;
}

template <class Parse>
void measure(benchmark::State& state, const Workload& workload, Parse parse) {
  for ([[maybe_unused]] auto round : state) {
    if (parse() != workload.reductions)
      state.SkipWithError("the parsers count different reductions");
  }
  state.SetItemsProcessed(state.iterations() * std::ssize(workload.tokens));
}

void measurePeer(benchmark::State& state, const Workload& workload, Peer peer) {
  measure(state, workload, [&] {
    PeerRun run{workload.tokens.data()};
    return peer(run) == 0 ? run.reductions : 0;
  });
}

void bison(benchmark::State& state, const Workload& (*workloadOf)()) {
  measurePeer(state, workloadOf(), workloadOf().bison);
}

void bisonGlr(benchmark::State& state, const Workload& (*workloadOf)()) {
  measurePeer(state, workloadOf(), workloadOf().bisonGlr);
}

/// Unlike Bison's, it keeps the tokens, builds a forest, and counts its trees.
void general(benchmark::State& state, const Workload& (*workloadOf)()) {
  const Workload& workload = workloadOf();
  const auto input = [&] { return InputBuffer{workload.file.lexer.terminals(), workload.tokens}; };
  GeneralParser parser{workload.file.grammar};
  const std::size_t reductions = parser.recognize(input());
  measure(state, workload, [&] { return parser.parseAll(input()).count().number * reductions; });
}

/// The worst case: every way to group so many operands.
void ambiguous(benchmark::State& state) {
  const GrammarFile file = readGrammar("E -> E + E | a");
  GeneralParser parser{file.grammar, file.lexer, {.maxSteps = 100'000'000}};
  std::string word = "a";
  for (auto operands = state.range(); operands > 1; --operands) word += "+a";
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(parser.parseAll(word).count());
}

template <class SomeParser>
void measure(benchmark::State& state, const Workload& workload) {
  SomeParser parser{workload.table};
  measure(state, workload, [&] {
    return parser.recognize(InputBuffer{workload.file.lexer.terminals(), workload.tokens});
  });
}

void fast(benchmark::State& state, const Workload& (*workloadOf)()) {
  measure<FastSLRParser>(state, workloadOf());
}
void lab(benchmark::State& state, const Workload& (*workloadOf)()) {
  measure<SLRParser>(state, workloadOf());
}

/// The tight loop again, telling each token and rule to a listener that counts the rules.
void listened(benchmark::State& state, const Workload& (*workloadOf)()) {
  struct Counter : ParseListener {
    void onRule(const Rule& /*rule*/) override { ++count; }
    std::size_t count = 0;
  };
  const Workload& workload = workloadOf();
  FastSLRParser parser{workload.table};
  measure(state, workload, [&] {
    Counter counter;
    parser.parse(InputBuffer{workload.file.lexer.terminals(), workload.tokens}, counter);
    return counter.count;
  });
}

BENCHMARK_CAPTURE(listened, expressions, expressions);
BENCHMARK_CAPTURE(listened, json, json);
BENCHMARK_CAPTURE(bison, expressions, expressions);
BENCHMARK_CAPTURE(fast, expressions, expressions);
BENCHMARK_CAPTURE(lab, expressions, expressions);
BENCHMARK_CAPTURE(bison, json, json);
BENCHMARK_CAPTURE(fast, json, json);
BENCHMARK_CAPTURE(lab, json, json);
BENCHMARK_CAPTURE(bisonGlr, expressions, expressions);
BENCHMARK_CAPTURE(general, expressions, expressions);
BENCHMARK_CAPTURE(bisonGlr, json, json);
BENCHMARK_CAPTURE(general, json, json);
BENCHMARK_CAPTURE(bisonGlr, tenfoldJson, tenfoldJson);
BENCHMARK_CAPTURE(general, tenfoldJson, tenfoldJson);
BENCHMARK(ambiguous)->Arg(50)->Arg(500);

}  // namespace

BENCHMARK_MAIN();
