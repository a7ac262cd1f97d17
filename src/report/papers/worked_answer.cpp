#include "report/papers/worked_answer.hpp"

#include "report/pages/blank_page.hpp"
#include "report/pages/origin_tables.hpp"
#include "report/pages/table_page.hpp"

namespace slr::report {
namespace {

using papers::AnswerForm;

/// `rules` are those of the augmented grammar, in preorder.
void addTreeOfRules(const std::vector<detail::RuleId>& rules, const Grammar& grammar,
                    Forest& forest) {
  auto next = rules.begin();
  std::vector<std::pair<Symbol, std::size_t>> open{{grammar.startSymbol(), Forest::noParent}};
  while (!open.empty()) {
    const auto [symbol, parent] = open.back();
    open.pop_back();
    forest.nodes.push_back({shown(symbol), symbol.isNonTerminal(), parent});
    if (!symbol.isNonTerminal()) continue;
    const std::vector<Symbol>& children = grammar.rules()[number(*next++) - 1].rhs();
    if (children.empty()) open.emplace_back(EmptySymbol{}, forest.nodes.size() - 1);
    for (auto child = children.rbegin(); child != children.rend(); ++child)
      open.emplace_back(*child, forest.nodes.size() - 1);
  }
}

void writeRightAnswer(const Page& page, const AnswerForm& key) {
  if (key.shape == AnswerForm::Shape::Grid)
    return page.document().add(tableOfForm(page.voice(), key));
  if (key.trees.empty()) {
    std::vector<Text> lines;
    for (const std::string& line : linesOfForm(key)) lines.push_back(code(line));
    return page.listing(std::move(lines));
  }
  Forest forest;
  for (const std::vector<detail::RuleId>& rules : key.trees) {
    addTreeOfRules(rules, page.subject().grammar(), forest);
    if (key.trees.size() > 1)
      forest.captions.push_back(page.words(say::treeNumber, forest.captions.size() + 1));
  }
  page.document().add(forest);
}

void writeItemSets(const Page& page, const PaperResult::Entry& entry) {
  const AnnotatedTable& table = *entry.table->annotated();
  if (entry.merge) {
    writeCanonicalSteps(page, *entry.merge);
    writeMergedSets(page, *entry.merge, table.automaton());
  } else {
    writeCollectionSteps(page, table.automaton(), 'I');
  }
  writeDiagram(page, {entry.table->method(), table, std::nullopt});
}

}  // namespace

void writeWorkedAnswer(const Page& page, SheetPart part, const PaperResult::Entry& entry,
                       bool showsSteps) {
  if (part == SheetPart::Table) return writeTable(page, *entry.table);
  if (part == SheetPart::Class) return writeClassVerdict(page, entry.table->verdict());
  if (part == SheetPart::Items && showsSteps) return writeItemSets(page, entry);
  if (part <= SheetPart::Follow && showsSteps) {
    const detail::SetOrigins origins{page.subject().grammar().indexed()};
    (part == SheetPart::First ? writeFirstOrigins : writeFollowOrigins)(page, origins);
  }
  writeRightAnswer(page, entry.form);
}

}  // namespace slr::report
