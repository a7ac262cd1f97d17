#include "report/pages/origin_tables.hpp"

namespace slr::report {

using namespace detail;

namespace {

/// Groups the terminals of a set by the item that they come from and by whether they are inherited.
/// The `$` that follows the start symbol has no item, so it comes first.
auto grouped(const SetOrigins::Origins& origins, const IndexedGrammar& grammar) {
  std::map<std::pair<std::optional<ItemId>, bool>, std::vector<Symbol>> groups;
  for (const auto& [terminal, origin] : origins) {
    const auto item = origin.item == none<ItemId> ? std::nullopt : std::optional{origin.item};
    groups[{item, origin.isInherited}].push_back(grammar.symbol(terminal));
  }
  return groups;
}

class OriginRows {
 public:
  explicit OriginRows(const Page& page)
      : page_{page}, grammar_{page.subject().grammar().indexed()} {}

  void addFirst(SymbolId head, const SetOrigins& origins) {
    title_ = page_.words(say::firstOf, symbolText(head));
    for (const auto& [origin, terminals] : grouped(origins.ofFirst(head), grammar_)) {
      const ItemId item = origin.first.value();
      const SymbolId next = grammar_.next(item);
      const Text source = grammar_.isTerminal(next) ? symbolText(next)
                                                    : page_.words(say::firstOf, symbolText(next));
      add(page_.set(terminals), grammar_.ruleOf(item),
          page_.words(grammar_.dotOf(item) == 0 ? say::startsWith : say::startsWithAfterNullable,
                      source));
    }
    if (const std::optional<RuleId> emptyRule = origins.ofEmptyWord(head))
      add(code("{ε}"), *emptyRule,
          page_.words(grammar_.rhs(*emptyRule).empty() ? say::ruleIsEmpty : say::allVanish));
  }

  void addFollow(SymbolId head, const SetOrigins& origins) {
    title_ = page_.words(say::followOf, symbolText(head));
    for (const auto& [origin, terminals] : grouped(origins.ofFollow(head), grammar_)) {
      if (!origin.first) {
        add(page_.set(terminals), none<RuleId>, page_.words(say::isTheStart, symbolText(head)));
        continue;
      }
      const ItemId item = origin.first.value();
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

void writeFirstOrigins(const Page& page, const SetOrigins& origins) {
  OriginRows rows{page};
  for (const SymbolId head : page.subject().grammar().indexed().nonTerminals())
    rows.addFirst(head, origins);
  rows.write();
}

void writeFollowOrigins(const Page& page, const SetOrigins& origins) {
  OriginRows rows{page};
  for (const SymbolId head : page.subject().grammar().indexed().nonTerminals())
    rows.addFollow(head, origins);
  rows.write();
}

}  // namespace slr::report
