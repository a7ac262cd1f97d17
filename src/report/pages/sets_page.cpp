#include "report/pages/sets_page.hpp"

#include <slr/builder/fast_grammar_operation.hpp>

#include "report/json/object_writer.hpp"

namespace slr::report {
namespace {

void writeSymbolSets(Output& output, const Grammar& grammar, const SymbolSets& sets) {
  ObjectWriter object{output};
  for (const NonTerminalSymbol& symbol : grammar.nonTerminals())
    object.field(symbol.name(), namesOf(sets.at(symbol)));
  object.close();
}

using WordSets = detail::IdVector<detail::SymbolId, detail::Lookaheads>;

std::vector<Symbol> symbolsOf(const detail::Lookahead& word, const Grammar& grammar) {
  std::vector<Symbol> symbols;
  for (const detail::SymbolId terminal : word)
    symbols.push_back(grammar.indexed().symbol(terminal));
  return symbols;
}

/// `{a b, a $, ε}`.
Text textOfWords(const detail::Lookaheads& words, const Grammar& grammar) {
  std::string text;
  for (const detail::Lookahead& word : words) {
    std::string separator = text.empty() ? "{" : ", ";
    for (const Symbol& terminal : symbolsOf(word, grammar))
      text += std::exchange(separator, " ") + shownInBraces(terminal);
    if (word.empty()) text += separator + "ε";
  }
  return code(text.empty() ? "∅" : text + "}");
}

void writeFurtherSets(const Page& page, const SetsResult::Further& sets) {
  const Grammar& grammar = page.subject().grammar();
  constexpr std::array subscripts{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  const Text k{subscripts.at(sets.k)};
  const Text first = page.words(say::firstK, k);
  const Text follow = page.words(say::followK, k);
  page.heading(2, page.words(say::furtherSetsTitle, first, follow));
  page.document().add(
      Table{{page.words(say::symbolColumn), first, follow},
            grammar.nonTerminals().size(),
            [&](std::size_t row) {
              const detail::SymbolId id = grammar.indexed().idOf(grammar.nonTerminals()[row]);
              return Row{textOf(grammar.nonTerminals()[row]), textOfWords(sets.first[id], grammar),
                         textOfWords(sets.follow[id], grammar)};
            }});
}

void writeWordSets(Output& output, const Grammar& grammar, const WordSets& sets) {
  ObjectWriter object{output};
  for (const NonTerminalSymbol& symbol : grammar.nonTerminals()) {
    const detail::Lookaheads& words = sets[grammar.indexed().idOf(symbol)];
    auto word = words.begin();
    object.array(symbol.name(), words.size(),
                 [&](std::size_t /*index*/) { return namesOf(symbolsOf(*word++, grammar)); });
  }
  object.close();
}

}  // namespace

SetsResult::SetsResult(const Grammar& grammar)
    : first{FastGrammarOperation{}.firstSets(grammar)},
      follow{FastGrammarOperation{}.followSets(grammar)} {}

void writeSets(const Page& page, const SetsResult& result,
               const std::function<Text(const SymbolSet&)>& textOfSet) {
  const auto& [first, follow, further] = result;
  std::vector<Row> rows;
  for (const NonTerminalSymbol& symbol : page.subject().grammar().nonTerminals()) {
    rows.push_back({textOf(symbol),
                    page.words(first.at(symbol).contains(EmptySymbol{}) ? say::yes : say::no),
                    textOfSet(first.at(symbol)), textOfSet(follow.at(symbol))});
  }
  page.document().add(tableOf({page.words(say::symbolColumn), page.words(say::nullableColumn),
                               page.words(say::first), page.words(say::follow)},
                              std::move(rows)));
}

void writePage(const Page& page, const SetsResult& result) {
  page.document().add(Recap{[&] {
    page.heading(2, page.words(say::rulesTitle));
    writeRules(page, page.subject().grammar());
  }});
  page.heading(2, page.words(say::setsTitle));
  writeSets(page, result, [&](const SymbolSet& set) {
    return set.empty() ? code("∅") : page.list({set.begin(), set.end()});
  });
  if (result.further) writeFurtherSets(page, *result.further);
}

void writeJson(Output& output, const Subject& subject, const SetsResult& result) {
  const Grammar& grammar = subject.grammar();
  std::vector<NonTerminalSymbol> nullable = grammar.nonTerminals();
  std::erase_if(nullable, [&](const NonTerminalSymbol& symbol) {
    return !result.first.at(symbol).contains(EmptySymbol{});
  });

  ObjectWriter object{output};
  addRules(object, grammar);
  object.field("nullable", namesOf(nullable));
  writeSymbolSets(object.key("first"), grammar, result.first);
  writeSymbolSets(object.key("follow"), grammar, result.follow);
  if (result.further) {
    writeWordSets(object.key("first_k"), grammar, result.further->first);
    writeWordSets(object.key("follow_k"), grammar, result.further->follow);
  }
  object.close();
}

}  // namespace slr::report
