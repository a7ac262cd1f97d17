#include "analysis/set_origins.hpp"
#include "analysis/shortest_derivations.hpp"
#include "report/pages/pages.hpp"

namespace slr::report {

using namespace detail;

namespace {

/// The terminals of a set, by origin.
std::map<std::pair<std::size_t, bool>, std::vector<Symbol>> grouped(
    const SetOrigins::Origins& origins, const IndexedGrammar& grammar) {
  std::map<std::pair<std::size_t, bool>, std::vector<Symbol>> groups;
  for (const auto& [terminal, origin] : origins) {
    // `none` wraps round to 0, so that the start symbol's `$` comes first.
    groups[{static_cast<std::uint32_t>(number(origin.item) + 1), origin.isInherited}].push_back(
        grammar.symbol(terminal));
  }
  return groups;
}

class OriginRows {
 public:
  explicit OriginRows(const Page& page)
      : page_{page}, grammar_{page.subject().grammar().indexed()} {}

  void addFirst(SymbolId head, const SetOrigins& origins, std::optional<RuleId> emptyRule) {
    title_ = page_.words(say::firstOf, symbolText(head));
    for (const auto& [origin, terminals] : grouped(origins.ofFirst(head), grammar_)) {
      const auto item = static_cast<ItemId>(origin.first - 1);
      const SymbolId next = grammar_.next(item);
      const Text source = grammar_.isTerminal(next) ? symbolText(next)
                                                    : page_.words(say::firstOf, symbolText(next));
      add(page_.set(terminals), grammar_.ruleOf(item),
          page_.words(grammar_.dotOf(item) == 0 ? say::startsWith : say::startsWithAfterNullable,
                      source));
    }
    if (emptyRule)
      add(code("ε"), *emptyRule,
          page_.words(grammar_.rhs(*emptyRule).empty() ? say::ruleIsEmpty : say::allVanish));
  }

  void addFollow(SymbolId head, const SetOrigins& origins) {
    title_ = page_.words(say::followOf, symbolText(head));
    for (const auto& [origin, terminals] : grouped(origins.ofFollow(head), grammar_)) {
      if (origin.first == 0) {
        add(page_.set(terminals), none<RuleId>, page_.words(say::isTheStart, symbolText(head)));
        continue;
      }
      const auto item = static_cast<ItemId>(origin.first - 1);
      const RuleId rule = grammar_.ruleOf(item);
      const std::span<const Symbol> rest =
          std::span{ruleOf(rule).rhs()}.subspan(grammar_.dotOf(item) + 1);
      const Text ofHead = page_.words(say::followOf, symbolText(grammar_.lhs(rule)));
      add(page_.set(terminals), rule,
          origin.second ? page_.words(rest.empty() ? say::endsRule : say::restVanishes,
                                      symbolText(head), ofHead)
                        : page_.words(say::standsBefore, symbolText(head), sourceOf(rest)));
    }
  }

  void write() {
    page_.document().add(tableOf({page_.words(say::setColumn), page_.words(say::gainsColumn),
                                  page_.words(say::ruleColumn), page_.words(say::whyColumn)},
                                 std::exchange(rows_, {})));
  }

 private:
  static constexpr std::size_t longestRule = 30;

  [[nodiscard]] Text symbolText(SymbolId id) const { return textOf(grammar_.symbol(id)); }
  [[nodiscard]] const Rule& ruleOf(RuleId id) const {
    return page_.subject().grammar().rules()[number(id)];
  }

  [[nodiscard]] Text sourceOf(std::span<const Symbol> rest) const {
    if (rest[0].isTerminal()) return textOf(rest[0]);
    return page_.words(say::firstOf, rest.size() > longestRule
                                         ? sequenceOf(rest.first(longestRule)) + code(" …")
                                         : sequenceOf(rest));
  }

  void add(const Text& elements, RuleId rule, const Text& reason) {
    Text written;
    if (rule != none<RuleId>) written = Text{fmt::format("({}) ", number(rule) + 1)};
    if (rule != none<RuleId> && grammar_.rhs(rule).size() <= longestRule)
      written += textOf(ruleOf(rule));
    rows_.push_back({std::exchange(title_, {}), elements, written, reason});
  }

  const Page& page_;
  const IndexedGrammar& grammar_;
  Text title_;
  std::vector<Row> rows_;
};

}  // namespace

void writeRules(const Page& page, const Grammar& grammar) {
  const std::size_t width = std::to_string(grammar.rules().size()).size() + 2;
  std::vector<Text> lines;
  for (const Rule& rule : grammar.rules()) {
    lines.push_back(
        Text{fmt::format("{:>{}} ", fmt::format("({})", page.subject().numberOf(rule)), width),
             Style::Faint} +
        textOf(rule));
  }
  page.listing(std::move(lines));
}

void writeSets(const Page& page) {
  const Grammar& grammar = page.subject().grammar();
  const SymbolSets first = FastGrammarOperation{}.firstSets(grammar);
  const SymbolSets follow = FastGrammarOperation{}.followSets(grammar);
  std::vector<Row> rows;
  for (const NonTerminalSymbol& symbol : grammar.nonTerminals()) {
    rows.push_back({textOf(symbol),
                    page.words(first.at(symbol).contains(EmptySymbol{}) ? say::yes : say::no),
                    page.set(first.at(symbol)), page.set(follow.at(symbol))});
  }
  page.document().add(tableOf({page.words(say::symbolColumn), page.words(say::nullableColumn),
                               page.words(say::first), page.words(say::follow)},
                              std::move(rows)));
}

void writeSetOrigins(const Page& page) {
  const IndexedGrammar& grammar = page.subject().grammar().indexed();
  const SetOrigins origins{grammar};
  const SymbolFlags nullable = findNullable(grammar);
  const ShortestDerivations shortest{grammar};
  OriginRows rows{page};
  for (const SymbolId head : grammar.nonTerminals()) {
    rows.addFirst(head, origins,
                  nullable[head] ? std::optional{shortest.ruleOf(head)} : std::nullopt);
  }
  rows.write();
  for (const SymbolId head : grammar.nonTerminals()) rows.addFollow(head, origins);
  rows.write();
}

}  // namespace slr::report
