#include <filesystem>

#include "analysis/verdict.hpp"
#include "report/pages/pages.hpp"

namespace slr::report {
namespace {

class Solution {
 public:
  explicit Solution(const Page& page) : page_{page}, subject_{page.subject()} {}

  void writeGrammar() {
    const Grammar& grammar = subject_.grammar();
    page_.heading(1, page_.words(say::solutionTitle, page_.methodName(),
                                 std::filesystem::path{subject_.name()}.stem().string()));
    section(page_.words(subject_.isLL1() ? say::grammarTitle : say::augmentedTitle));
    page_.paragraph(say::grammarParts, sequenceOf(grammar.nonTerminals()),
                    page_.set(grammar.terminals()), textOf(grammar.startSymbol()));
    if (subject_.isLL1()) return writeRules(page_, grammar);
    const Grammar& augmented = subject_.table().automaton().grammar();
    page_.paragraph(say::augmentedBy, textOf(augmented.startSymbol()));
    writeRules(page_, augmented);
  }

  void writeFirstAndFollow() {
    section(page_.words(say::setsTitle));
    page_.paragraph(say::originsIntro);
    writeSetOrigins(page_);
    page_.paragraph(say::setsResult);
    writeSets(page_);
  }

  void writeStates() {
    const LRAutomaton& automaton = subject_.table().automaton();
    section(page_.words(say::collectionTitle,
                        nameOf(automaton.hasLookaheads() ? Method::LR1 : Method::LR0)));
    if (subject_.method() == Method::LALR) return writeMerge(automaton);
    writeSteps(automaton);
  }

  void writeAutomaton(std::optional<StateNumber> focus) {
    const LRAutomaton& automaton = subject_.table().automaton();
    constexpr std::size_t widestLine = 76;
    section(page_.words(say::automatonHeading));
    page_.paragraph(say::automatonIntro);
    writeDiagram(page_, focus);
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
    constexpr std::array fillings{&say::fillLR0, &say::fillSLR, &say::fillLR1, &say::fillLR1,
                                  &say::fillLL1};
    section(page_.words(say::tableTitle, page_.methodName()));
    page_.paragraph(*fillings.at(static_cast<std::size_t>(subject_.method())));
    writeTable(page_);

    section(page_.words(say::verdictColumn));
    const Verdict verdict = subject_.isLL1()
                                ? judge(subject_.grammar(), Method::LL1)
                                : detail::verdictOf(subject_.table(), subject_.method());
    const bool holds = verdict.holds == true;
    page_.paragraph(say::verdictIs,
                    page_.words(holds ? say::isOfClass : say::isNotOfClass, page_.methodName())
                        .styled(holds ? Style::Good : Style::Bad),
                    reasonOf(page_, verdict));
    if (!holds && !subject_.hasConflicts()) page_.paragraph(say::precedenceMakesItUsable);
    if (subject_.derivesNoWord()) page_.paragraph(say::languageIsEmpty);
  }

  void writeWord(const std::string& word) {
    section(page_.words(say::wordTitle, code(word.empty() ? "ε" : word)));
    if (!subject_.canParse())
      return page_.paragraph(subject_.isLL1() ? say::cannotPredict : say::cannotParse);
    try {
      writeParse(page_, word,
                 parseWord(subject_, word, {.derivation = true, .trace = true, .tree = true}),
                 true);
    } catch (const LimitExceeded&) {
      throw;
    } catch (const Error& endless) {
      page_.paragraph(say::parseStopped, page_.voice()(endless.message()));
    }
  }

 private:
  void section(const Text& title) {
    page_.heading(2, Text{fmt::format("{}. ", ++sections_)} + title);
  }

  void writeSteps(const LRAutomaton& automaton) {
    page_.paragraph(say::collectionIntro);
    if (automaton.hasLookaheads()) page_.paragraph(say::lookaheadsIntro);
    writeCollection(page_, automaton);
    page_.paragraph(say::collectionHas, automaton.stateCount());
  }

  void writeMerge(const LRAutomaton& merged) {
    constexpr std::size_t mostStates = 2000;
    std::vector<std::vector<Text>> sources(static_cast<std::size_t>(merged.stateCount()));
    std::optional<LRAutomaton> canonical;
    try {
      canonical =
          FastLR1AutomatonBuilder{{.maxStates = mostStates}}.buildAutomaton(merged.grammar());
    } catch (const LimitExceeded&) {
      page_.paragraph(say::lr1NotShown, mostStates);
    }
    if (canonical) {
      writeSteps(*canonical);
      std::vector<StateNumber> mergedInto(static_cast<std::size_t>(canonical->stateCount()));
      for (StateNumber state = 0; state < canonical->stateCount(); ++state) {
        const StateNumber into = mergedInto[static_cast<std::size_t>(state)];
        sources[static_cast<std::size_t>(into)].emplace_back(fmt::format("I{}", state));
        for (const auto& [from, symbol, to] : canonical->transitions(state)) {
          mergedInto[static_cast<std::size_t>(to)] = merged.target(into, symbol).value();
        }
      }
    }

    section(page_.words(say::mergeTitle));
    page_.paragraph(say::mergeIntro, merged.stateCount());
    for (StateNumber state = 0; state < merged.stateCount(); ++state) {
      const std::vector<Text>& parts = sources[static_cast<std::size_t>(state)];
      std::vector<Text> lines{
          parts.empty() ? stateName(state)
                        : page_.words(say::mergedFrom, stateName(state), join(parts, " ∪ "))};
      for (const Text& item : itemLines(page_, merged, state)) lines.push_back(Text{"    "} + item);
      page_.listing(std::move(lines));
    }
  }

  const Page& page_;
  const Subject& subject_;
  int sections_ = 0;
};

}  // namespace

void writeSolution(const Page& page, const std::vector<std::string>& words,
                   std::optional<StateNumber> focus) {
  Solution solution{page};
  const bool isLR = !page.subject().isLL1();
  const bool hasText = !page.document().takesOnlyPictures();
  solution.writeGrammar();
  solution.writeFirstAndFollow();
  if (isLR && hasText) solution.writeStates();
  if (isLR) solution.writeAutomaton(focus);
  if (hasText) solution.writeTableAndVerdict();
  for (const std::string& word : words) solution.writeWord(word);
}

}  // namespace slr::report
