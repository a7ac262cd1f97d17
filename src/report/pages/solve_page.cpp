#include "report/pages/solve_page.hpp"

#include "report/json/object_writer.hpp"
#include "report/pages/check_page.hpp"
#include "report/pages/origin_tables.hpp"
#include "report/pages/table_page.hpp"
#include "text/unicode/characters.hpp"
#include "text/utf8.hpp"

namespace slr::report {
namespace {

class Solution {
 public:
  Solution(const Page& page, const SolveResult& result)
      : page_{page}, result_{result}, table_{*result.table} {}

  void write() {
    writeGrammar();
    writeFirstAndFollow();
    if (result_.automaton) {
      writeStates(result_.automaton->table.automaton());
      writeAutomaton(*result_.automaton);
    }
    writeTableAndVerdict();
    for (const SolveResult::Word& word : result_.words) writeWord(word);
  }

 private:
  void section(const Text& title) {
    page_.heading(2, Text{fmt::format("{}. ", ++sections_)} + title);
  }

  void writeGrammar() {
    const Grammar& grammar = page_.subject().grammar();
    section(page_.words(result_.automaton ? say::augmentedTitle : say::grammarTitle));
    page_.paragraph(say::grammarParts,
                    inBraces({grammar.nonTerminals().begin(), grammar.nonTerminals().end()}),
                    page_.set(grammar.terminals()), textOf(grammar.startSymbol()));
    if (!result_.automaton) return writeRules(page_, grammar);
    const Grammar& augmented = result_.automaton->table.automaton().grammar();
    page_.paragraph(say::augmentedBy, textOf(augmented.startSymbol()));
    writeRules(page_, augmented);
  }

  void writeFirstAndFollow() {
    section(page_.words(say::setsTitle));
    page_.paragraph(say::originsIntro);
    writeFirstOrigins(page_, result_.origins);
    writeFollowOrigins(page_, result_.origins);
    page_.paragraph(say::setsResult);
    writeSets(page_, result_.sets, [&](const SymbolSet& set) { return page_.set(set); });
  }

  void writeStates(const LRAutomaton& automaton) {
    section(page_.words(say::collectionTitle, table_.traits().itemsName()));
    if (!result_.merge) return writeCollectionSteps(page_, automaton, 'I');
    writeCanonicalSteps(page_, *result_.merge);
    section(page_.words(say::mergeTitle));
    writeMergedSets(page_, *result_.merge, automaton);
  }

  void writeAutomaton(const AutomatonResult& result) {
    const LRAutomaton& automaton = result.table.automaton();
    constexpr std::size_t widestLine = 76;
    section(page_.words(say::automatonHeading));
    page_.paragraph(say::automatonIntro);
    writeDiagram(page_, result);
    std::vector<Text> lines;
    for (StateNumber state = 0; state < automaton.stateCount(); ++state) {
      Text line;
      for (const Transition& transition : automaton.transitions(state)) {
        const Text value = gotoOf(transition) + " = " + stateName(transition.to);
        if (!line.empty() && line.width() + value.width() > widestLine)
          lines.push_back(std::exchange(line, {}));
        line += (line.empty() ? Text{} : Text{"   "}) + value;
      }
      if (!line.empty()) lines.push_back(line);
    }
    page_.listing(std::move(lines));
  }

  void writeTableAndVerdict() {
    const Text method = nameOf(table_.method());
    section(page_.words(say::tableTitle, method));
    page_.paragraph(viewOf(table_)->phrases().howItIsFilled);
    writeTable(page_, table_);

    section(page_.words(say::verdictColumn));
    const bool holds = result_.verdict.holds == true;
    writeClassVerdict(page_, result_.verdict);
    writeAmbiguity(page_, result_.ambiguity);
    if (!holds && !table_.hasConflicts() && !detail::someAreUnintended(result_.rejected))
      page_.paragraph(say::precedenceMakesItUsable);
    writeRejectedSentences(page_, result_.rejected);
    if (result_.derivesNoWord) page_.paragraph(say::languageIsEmpty);
  }

  void writeWord(const SolveResult::Word& word) {
    std::string title = detail::withoutBlanksAround(word.text);
    std::ranges::replace_if(title, detail::isAsciiBlank, ' ');
    section(page_.words(say::wordTitle, code(word.text.empty() ? "ε" : title)));
    if (!table_.canParse()) {
      page_.paragraph(viewOf(table_)->phrases().cannotParse);
      page_.paragraph(say::parsedByRules);
    }
    if (word.parsed) writePage(page_, *word.parsed);
    if (word.stopped) page_.paragraph(say::parseStopped, page_.voice()(*word.stopped));
  }

  const Page& page_;
  const SolveResult& result_;
  const detail::MethodTable& table_;
  int sections_ = 0;
};

}  // namespace

void writeCollectionSteps(const Page& page, const LRAutomaton& automaton, char letter) {
  page.paragraph(say::collectionIntro);
  if (automaton.hasLookaheads()) page.paragraph(say::lookaheadsIntro);
  writeCollection(page, automaton, letter);
  page.paragraph(say::collectionHas, automaton.stateCount());
}

void writeCanonicalSteps(const Page& page, const SolveResult::Merge& merge) {
  if (merge.canonical) {
    page.paragraph(say::lr1Names);
    writeCollectionSteps(page, *merge.canonical, 'J');
  } else {
    page.paragraph(say::lr1NotShown, SolveResult::Merge::mostStates);
  }
}

void writeMergedSets(const Page& page, const SolveResult::Merge& merge, const LRAutomaton& merged) {
  page.paragraph(say::mergeIntro, merged.stateCount());
  page.document().add(Cards{[&](const Cards::Visit& add) {
    for (StateNumber state = 0; state < merged.stateCount(); ++state) {
      std::vector<Text> sources;
      for (const StateNumber source : merge.sources[static_cast<std::size_t>(state)])
        sources.push_back(stateName(source, 'J').styled(Style::Plain));
      Cards::Equation heading{stateName(state)};
      if (!sources.empty()) heading.push_back(join(sources, " ∪ "));
      add([&] { return Cards::Card{{heading}, itemLines(page, merged, state)}; });
    }
  }});
}

void writeClassVerdict(const Page& page, const Verdict& verdict) {
  const bool holds = verdict.holds == true;
  const Text reason = reasonOf(page, verdict);
  page.paragraph(say::verdictIs,
                 page.words(holds ? say::isOfClass : say::isNotOfClass, nameOf(verdict.method))
                     .styled(holds ? Style::Good : Style::Bad),
                 verdict.settledCells > 0 ? page.words(say::withoutPrecedence, reason) : reason);
}

void writeSections(const Page& page, const SolveResult& result) { Solution{page, result}.write(); }

void writePage(const Page& page, const SolveResult& result) {
  page.heading(
      1, page.words(say::solutionTitle, nameOf(result.table->method()), page.subject().title()));
  writeSections(page, result);
}

void writeJson(Output& output, const Subject& subject, const SolveResult& result) {
  ObjectWriter object{output};
  object.field("method", detail::keyOf(result.table->method()));
  object.field("verdict", result.verdict.holds == true);
  addAmbiguity(object, result.ambiguity);
  addRejectedSentences(object, result.rejected);
  writeJson(object.key("sets"), subject, result.sets);
  if (result.automaton) writeJson(object.key("automaton"), subject, *result.automaton);
  writeJson(object.key("table"), subject, TableResult{result.table});
  object.objects("words", result.words, [&](ObjectWriter& entry, const SolveResult::Word& word) {
    entry.field("word", word.text);
    if (word.parsed)
      writeJson(entry.key(result.table->canParse() ? "parse" : "all"), subject, *word.parsed);
    if (word.stopped) entry.field("stopped", word.stopped->text());
  });
  object.close();
}

}  // namespace slr::report
