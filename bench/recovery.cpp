// Spoils random sentences of some grammars, and prints how well they are recovered, as Markdown:
//
//   recovery WORDS SEED GRAMMAR...

#include <algorithm>
#include <chrono>
#include <random>
#include <slr/slr.hpp>
#include <unordered_map>

namespace {

using namespace slr;
using Tokens = std::vector<Token>;
using Clock = std::chrono::steady_clock;

constexpr std::size_t shortestWord = 100;
constexpr std::size_t longestWord = 2000;
constexpr std::size_t errorsMade = 2;
constexpr std::size_t noiseLength = 100'000;

/// Grows a tree at random leaves, by random rules, until its word would be long enough, and ends it
/// by the rules of the shortest words.
class SentenceMaker {
 public:
  SentenceMaker(const Grammar& grammar, std::mt19937& chance) : grammar_{grammar}, chance_{chance} {
    for (const TerminalSymbol& terminal : grammar.terminals()) {
      kinds_.emplace(terminal, static_cast<int>(kinds_.size()));
      if (!terminal.isErrorToken()) lengths_.emplace(terminal, 1);
    }
    for (bool grew = true; std::exchange(grew, false);) {
      for (const Rule& rule : grammar.rules()) {
        if (lengthOf(rule) >= lengthOf(rule.lhs())) continue;
        lengths_.insert_or_assign(rule.lhs(), lengthOf(rule));
        shortest_.insert_or_assign(rule.lhs(), rule);
        grew = true;
      }
    }
    for (const Rule& rule : grammar.rules()) {
      if (lengthOf(rule) < endless) rules_[rule.lhs()].push_back(rule);
    }
  }

  Tokens make(std::size_t wanted) {
    std::vector<Node> nodes{{grammar_.startSymbol()}};
    std::size_t length = lengthOf(grammar_.startSymbol());
    for (std::vector<std::size_t> leaves{0}; !leaves.empty();) {
      std::swap(leaves[chance_() % leaves.size()], leaves.back());
      const Symbol symbol = nodes[leaves.back()].symbol;
      const Rule& rule = length < wanted ? anyRule(symbol, leaves.size()) : shortest_.at(symbol);
      length += lengthOf(rule) - lengthOf(symbol);
      nodes[leaves.back()] = {symbol, nodes.size(), rule.rhs().size()};
      leaves.pop_back();
      for (const Symbol& child : rule.rhs()) {
        if (child.isNonTerminal()) leaves.push_back(nodes.size());
        nodes.push_back({child});
      }
    }

    Tokens word;
    for (std::vector<std::size_t> pending{0}; !pending.empty();) {
      const Node& node = nodes[pending.back()];
      pending.pop_back();
      if (node.symbol.isTerminal()) word.push_back({kinds_.at(node.symbol)});
      for (std::size_t i = node.children; i-- > 0;) pending.push_back(node.firstChild + i);
    }
    return word;
  }

 private:
  struct Node {
    Symbol symbol;
    std::size_t firstChild = 0;
    std::size_t children = 0;
  };
  static constexpr std::size_t endless = 1'000'000;

  /// While the leaves are few, it is the most branching of three, so that the tree lives.
  const Rule& anyRule(const Symbol& symbol, std::size_t leaves) {
    const std::vector<Rule>& rules = rules_.at(symbol);
    const auto draw = [&] { return &rules[chance_() % rules.size()]; };
    const auto branches = [](const Rule* rule) {
      return std::ranges::count_if(rule->rhs(), &Symbol::isNonTerminal);
    };
    return *(leaves > 20 ? draw() : std::ranges::max({draw(), draw(), draw()}, {}, branches));
  }

  [[nodiscard]] std::size_t lengthOf(const Symbol& symbol) const {
    return lengths_.contains(symbol) ? lengths_.at(symbol) : endless;
  }
  [[nodiscard]] std::size_t lengthOf(const Rule& rule) const {
    std::size_t length = 0;
    for (const Symbol& symbol : rule.rhs()) length += lengthOf(symbol);
    return length;
  }

  Grammar grammar_;
  std::mt19937& chance_;
  std::unordered_map<Symbol, int> kinds_;
  std::unordered_map<Symbol, std::size_t> lengths_;
  std::unordered_map<Symbol, Rule> shortest_;
  std::unordered_map<Symbol, std::vector<Rule>> rules_;
};

class Bench {
 public:
  Bench(const Grammar& grammar, unsigned seed)
      : terminals_{grammar.terminals()},
        table_{computeAnnotatedTable(grammar, Method::LALR)},
        plain_{table_.table()},
        recovering_{table_, Lexer{terminals_},
                    [this](const Recovery& recovery) { reports_.push_back(recovery); }},
        chance_{seed},
        maker_{grammar, chance_} {}

  void printRow(const std::string& name, std::size_t count) {
    std::vector<Tokens> sentences;
    std::vector<double> times;
    std::size_t recovered = 0;
    std::size_t exact = 0;
    std::size_t tokens = 0;
    while (sentences.size() < count) {
      tokens += sentences.emplace_back(sentence()).size();
      const Tokens word = spoilt(sentences.back());
      bool ended = false;
      times.push_back(secondsOf([&] { ended = recovers(word); }));
      if (!ended || std::ranges::any_of(reports_, &Recovery::skipped)) continue;
      ++recovered;
      exact += reports_.size() <= errorsMade ? 1 : 0;
    }
    std::ranges::sort(times);

    Tokens noise(noiseLength);
    for (Token& token : noise) token = anyToken();
    const double noiseTime = secondsOf([&] { recovers(noise); });
    const auto percent = [&](std::size_t part) {
      return 100.0 * static_cast<double>(part) / static_cast<double>(count);
    };
    fmt::print("| {} | {} | {:.2f}% | {:.1f}% | {:.2f} ms | {:.0f} ms | {:.0f} ms | {:.2f} |\n",
               name, tokens / count, percent(recovered), percent(exact), 1000 * times[count / 2],
               1000 * times.back(), 1000 * noiseTime, costOnSentences(sentences));
  }

 private:
  template <class Work>
  static double secondsOf(const Work& work) {
    const Clock::time_point start = Clock::now();
    work();
    return std::chrono::duration<double>(Clock::now() - start).count();
  }

  bool accepts(WordParser& parser, const Tokens& word) const {
    try {
      parser.recognize(InputBuffer{terminals_, word});
      return true;
    } catch (const ParsingException&) {
      return false;
    }
  }
  bool recovers(const Tokens& word) {
    reports_.clear();
    return accepts(recovering_, word);
  }

  /// A settled conflict can make the parser refuse what the rules derive.
  Tokens sentence() {
    for (int tries = 0; tries < 2000; ++tries) {
      Tokens word = maker_.make(shortestWord + chance_() % (longestWord - shortestWord));
      if (word.size() >= shortestWord && word.size() <= longestWord && accepts(plain_, word))
        return word;
    }
    throw std::runtime_error{"The grammar gives no long sentence."};
  }

  Token anyToken() {
    for (;;) {
      const std::size_t kind = chance_() % terminals_.size();
      if (!terminals_[kind].isErrorToken()) return {static_cast<int>(kind)};
    }
  }

  /// Each change inserts, deletes or replaces a token, and would be an error by itself.
  Tokens spoilt(const Tokens& sentence) {
    for (;;) {
      std::array<std::size_t, errorsMade> places{};
      for (std::size_t& place : places) place = chance_() % sentence.size();
      std::ranges::sort(places, std::greater{});
      Tokens word = sentence;
      bool eachIsWrong = std::ranges::adjacent_find(places) == places.end();
      for (const std::size_t place : places) {
        const auto change = [&, kind = chance_() % 3, token = anyToken()](Tokens& tokens) {
          auto at = tokens.begin() + static_cast<std::ptrdiff_t>(place);
          if (kind != 0) at = tokens.erase(at);
          if (kind != 1) tokens.insert(at, token);
        };
        if (!eachIsWrong) break;
        Tokens alone = sentence;
        change(alone);
        change(word);
        eachIsWrong = !accepts(plain_, alone);
      }
      if (eachIsWrong && !accepts(plain_, word)) return word;
    }
  }

  /// The time of the recovering parser over that of FastSLRParser, each at its best.
  double costOnSentences(const std::vector<Tokens>& sentences) {
    std::array best{1e9, 1e9};
    for (std::size_t run = 0; run < 20; ++run) {
      WordParser& parser = run % 2 == 0 ? static_cast<WordParser&>(recovering_) : plain_;
      best.at(run % 2) = std::min(best.at(run % 2), secondsOf([&] {
                                    for (const Tokens& word : sentences) accepts(parser, word);
                                  }));
    }
    return best[0] / best[1];
  }

  std::vector<TerminalSymbol> terminals_;
  AnnotatedTable table_;
  FastSLRParser plain_;
  std::vector<Recovery> reports_;
  RecoveringParser recovering_;
  std::mt19937 chance_;
  SentenceMaker maker_;
};

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() < 3 || std::stoul(arguments[0]) == 0)
    throw std::runtime_error{"Usage: recovery WORDS SEED GRAMMAR..."};
  fmt::print(
      "| Grammar | Mean length | Recovered | With at most two errors | Median | Slowest | Noise "
      "| On sentences |\n|---|---|---|---|---|---|---|---|\n");
  for (const std::filesystem::path path : std::span{arguments}.subspan(2)) {
    Bench{readGrammarFile(path).grammar, static_cast<unsigned>(std::stoul(arguments[1]))}.printRow(
        path.filename().string(), std::stoul(arguments[0]));
    std::fflush(stdout);
  }
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 1;
}
