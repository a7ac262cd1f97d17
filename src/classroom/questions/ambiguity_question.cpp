#include <slr/analysis/grammar_check.hpp>
#include <slr/runtime/general_parser.hpp>

#include "analysis/word_input.hpp"
#include "classroom/marking/derivation_judge.hpp"
#include "classroom/questions/question.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

/// Finds up to two trees of a word of the language, each as its rules in preorder.
class TreeFinder {
 public:
  explicit TreeFinder(const Problem& problem)
      : problem_{problem},
        parser_{problem.grammar, Lexer{problem.grammar.terminals()}, {problem.options.automaton}} {}

  std::vector<std::vector<RuleId>> treesOf(const Symbols& word) {
    std::vector<TerminalSymbol> terminals;
    for (const SymbolId symbol : word) terminals.push_back(problem_.indexed().terminal(symbol));
    std::vector<std::vector<RuleId>> trees;
    for (const ParseTree& tree : parser_.parseAll(inputOf(terminals)).trees(2)) {
      std::vector<RuleId>& rules = trees.emplace_back();
      tree.walk([&](const ParseTree& node) {
        if (node.rule())
          rules.push_back(static_cast<RuleId>(problem_.grammar.indexOf(*node.rule()) + 1));
      });
    }
    return trees;
  }

 private:
  const Problem& problem_;
  GeneralParser parser_;
};

/// One mark is for a tree or a derivation of an ambiguous word, and the other for a second tree.
class AmbiguityQuestion final : public Question {
 public:
  AmbiguityQuestion() : Question{"ambiguity", SheetPart::Ambiguity, true} {}

  [[nodiscard]] bool isAnswered(const Sheet& sheet, const Problem& /*problem*/) const override {
    return !sheet.derivations.empty() || !sheet.trees.empty();
  }

  [[nodiscard]] std::size_t marksOffered(const Problem& /*problem*/) const override { return 2; }

  [[nodiscard]] MarkBook mark(SheetWork& work) const override {
    const Speller spell = work.speller();
    const std::optional<Symbols> word = wordOf(work.problem);
    std::vector<Analysis> analyses;
    analyses.reserve(work.sheet.derivations.size() + work.sheet.trees.size());
    for (const WrittenDerivation& written : work.sheet.derivations)
      analyses.push_back(judgeDerivation(written.forms, Order::Any, word, work.problem, spell));
    for (const WrittenTree& tree : work.sheet.trees)
      analyses.push_back(judgeTree(tree, word, work.problem, spell));
    std::ranges::stable_sort(analyses, {}, &Analysis::line);

    MarkBook book;
    book.offer(part, 2);
    std::map<Symbols, std::set<std::vector<RuleId>>> trees;
    for (const Analysis& analysis : analyses) {
      if (analysis.isRight()) trees[analysis.word].insert(analysis.tree);
    }
    if (std::ranges::any_of(trees, [](const auto& ofWord) { return ofWord.second.size() > 1; }))
      return book;
    TreeFinder finder{work.problem};
    const auto ambiguous = std::ranges::find_if(
        trees, [&](const auto& ofWord) { return finder.treesOf(ofWord.first).size() > 1; });
    book.lose(part, ambiguous == trees.end() ? 2 : 1);
    for (const Analysis& analysis : analyses) book.append(analysis.tally.bookOf(part, 0));
    if (!std::ranges::all_of(analyses, &Analysis::isRight)) return book;

    const Symbols& shown = ambiguous == trees.end() ? analyses.back().word : ambiguous->first;
    Mistake mistake{.part = part, .line = analyses.back().line};
    if (ambiguous == trees.end()) {
      mistake.reasons = {say::wordHasOneTree(spell.sequence(shown))};
    } else {
      const std::vector<RuleId>& own = *ambiguous->second.begin();
      const std::vector<std::vector<RuleId>> both = finder.treesOf(shown);
      mistake.written = textOfTree(own, spell);
      mistake.right = textOfTree(both[both[0] == own ? 1 : 0], spell);
      mistake.reasons = {std::ranges::count(analyses, shown, &Analysis::word) > 1
                             ? say::sameTreeTwice(spell.sequence(shown))
                             : say::secondTreeMissing(spell.sequence(shown))};
    }
    if (trees.size() > 1) mistake.reasons.push_back(say::treesOfOtherWords());
    book.add(std::move(mistake), 0);
    return book;
  }

  [[nodiscard]] const Phrase& prompt(bool hasWord) const override {
    return hasWord ? say::promptAmbiguousWord : say::promptAmbiguity;
  }

  [[nodiscard]] std::optional<Message> weaknessFor(const Problem& problem) const override {
    if (problem.word() && !wordOf(problem)) throw Error{say::wordIsNotAmbiguous()};
    return std::nullopt;
  }

  [[nodiscard]] AnswerForm form(const Problem& problem, Filling filling,
                                Language /*language*/) const override {
    constexpr std::size_t wordsTried = 500;
    AnswerForm form{AnswerForm::Shape::Lines, say::ambiguityPart(), say::ambiguityHelp()};
    if (filling == Filling::Blank) return form;
    const Sheet blank;
    const Speller spell{problem.indexed(), blank, Speller::Numbering::AsInCourse};
    const std::optional<Symbols> given = wordOf(problem);
    TreeFinder finder{problem};
    // One of the first few words is usually ambiguous, and listing many takes far longer.
    for (const std::size_t count : {wordsTried / 100, wordsTried / 20, wordsTried}) {
      std::vector<Symbols> words;
      if (given) words.push_back(*given);
      for (const auto& sentence : shortestSentences(problem.grammar, given ? 0 : count))
        words.push_back(problem.symbolsOf(sentence));
      for (const Symbols& word : words) {
        form.trees = finder.treesOf(word);
        if (form.trees.size() < 2 || form.trees[0] == form.trees[1]) continue;
        form.rows = {{textOfTree(form.trees[0], spell)}, {textOfTree(form.trees[1], spell)}};
        return form;
      }
    }
    throw Error{say::noAmbiguousWord(wordsTried)};
  }

 private:
  /// The word of the question, if it is ambiguous. Otherwise that word is for the other questions.
  static std::optional<Symbols> wordOf(const Problem& problem) {
    const std::optional<Symbols>& word = problem.word();
    const bool isAmbiguous = word && problem.chartOf(*word).stepsFrom({problem.start()}) &&
                             TreeFinder{problem}.treesOf(*word).size() > 1;
    return isAmbiguous ? word : std::nullopt;
  }
};

}  // namespace

Questions ambiguityQuestions() {
  static const AmbiguityQuestion question;
  return {&question};
}

}  // namespace slr::detail::sheet
