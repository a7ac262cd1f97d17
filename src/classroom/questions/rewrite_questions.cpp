#include <slr/analysis/comparison.hpp>
#include <slr/analysis/grammar_check.hpp>

#include "analysis/rewrite/further_rewrites.hpp"
#include "classroom/questions/question.hpp"
#include "text/quoting.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

/// Why a grammar lacks a property, and the non-terminal that shows it.
struct Defect {
  std::string head;
  Message reason;
};

std::optional<Defect> findLeftRecursion(const Grammar& grammar) {
  const std::vector<NonTerminalSymbol> heads = findFaults(grammar).leftRecursive;
  if (heads.empty()) return std::nullopt;
  return Defect{heads[0].name(), say::stillLeftRecursive(heads[0].name())};
}

std::optional<Defect> findCommonPrefix(const Grammar& grammar) {
  std::map<std::pair<std::string, std::string>, std::string> firstRules;
  for (const Rule& rule : grammar.rules()) {
    if (rule.rhs().empty()) continue;
    const auto [other, isNew] =
        firstRules.try_emplace({rule.lhs().name(), rule.rhs()[0].name()}, rule.toString());
    if (!isNew)
      return Defect{rule.lhs().name(),
                    say::stillSharesPrefix(other->second, rule.toString(), rule.rhs()[0].name())};
  }
  return std::nullopt;
}

std::optional<Defect> findLL1Conflict(const Grammar& grammar) {
  const std::optional<LL1Conflict> conflict = judge(grammar, Method::LL1).ll1Conflict;
  if (!conflict) return std::nullopt;
  const auto& [head, terminal, rules] = *conflict;
  return Defect{head.name(), say::cellHasTwoRules(head.name(), terminal.name(), rules[0].toString(),
                                                  rules[1].toString())};
}

/// The answer is one mark: the given grammar has the language, and a trivial one has the property.
class RewriteQuestion final : public Question {
 public:
  using FindDefect = std::optional<Defect> (*)(const Grammar&);
  using Rewrite = Grammar (*)(const Grammar&, const RewriteOptions&);

  RewriteQuestion(std::string_view itsName, const Phrase& title, const Phrase& itsPrompt,
                  FindDefect findDefect, Rewrite rewrite)
      : Question{itsName, SheetPart::Rewrite, true},
        title_{title},
        prompt_{itsPrompt},
        findDefect_{findDefect},
        rewrite_{rewrite} {}

  [[nodiscard]] bool isAnswered(const Sheet& sheet, const Problem& /*problem*/) const override {
    return sheet.rewritten.has_value();
  }

  [[nodiscard]] std::size_t marksOffered(const Problem& /*problem*/) const override { return 1; }

  [[nodiscard]] MarkBook mark(SheetWork& work) const override {
    const auto& [own, lines] = *work.sheet.rewritten;
    Mistake mistake{.part = part};
    for (const auto& [head, line] : lines)
      mistake.line = mistake.line == 0 ? line : std::min(mistake.line, line);
    MarkBook book;
    book.offer(part, 1);
    if (const std::optional<Defect> defect = findDefect_(own)) {
      mistake.symbol = defect->head;
      if (lines.contains(defect->head)) mistake.line = lines.at(defect->head);
      mistake.reasons.push_back(defect->reason);
    }
    // With several rewrites asked, one grammar answers them all. Its language is judged once.
    const bool isFirst = *std::ranges::find_if(allQuestions(), [&](const Question* question) {
      return question->part == part &&
             std::ranges::count(work.problem.options.ask, question->name) > 0;
    }) == this;
    const Comparison comparison =
        compareLanguages(work.problem.grammar, own, {.automaton = work.problem.options.automaton});
    if (comparison.difference && isFirst) {
      const std::string word =
          work.speller().sequence(work.problem.symbolsOf(comparison.difference->word));
      mistake.reasons.push_back(
          (comparison.difference->isInFirst ? say::rewriteLosesWord : say::rewriteGainsWord)(word));
    } else if (isFirst) {
      book.remark(part, comparison.verdict == Comparison::Verdict::SameUpTo
                            ? say::sameLanguageUpTo(comparison.length)
                            : say::sameLanguage());
    }
    if (!mistake.reasons.empty())
      book.add(std::move(mistake));
    else if (comparison.difference)
      book.lose(part, 1);
    return book;
  }

  [[nodiscard]] const Phrase& prompt(bool /*hasWord*/) const override { return prompt_; }

  [[nodiscard]] std::optional<Message> weaknessFor(const Problem& problem) const override {
    if (findDefect_(problem.grammar)) return std::nullopt;
    return say::nothingToRewrite(name);
  }

  [[nodiscard]] AnswerForm form(const Problem& problem, Filling filling,
                                Language /*language*/) const override {
    AnswerForm form{AnswerForm::Shape::Lines, title_(), say::rewriteHelp()};
    if (filling == Filling::Blank) return form;
    // The last grammar of a sheet is its answer, so each key also has the properties before it.
    Grammar right = problem.grammar;
    for (const Question* question : rewriteQuestions()) {
      if (std::ranges::count(problem.options.ask, question->name) > 0)
        right = static_cast<const RewriteQuestion*>(question)->rewrite_(right, {});
      if (question == this) break;
    }
    if (findDefect_(right)) throw Error{say::noAnswerGrammarFound(name)};
    for (const NonTerminalSymbol& head : right.nonTerminals()) {
      std::string line;
      for (const Rule& rule : right.rules()) {
        if (rule.lhs() == head)
          line += (line.empty() ? head.name() + " →" : " |") + textOfBody(rule);
      }
      if (!line.empty()) form.rows.push_back({line});
    }
    return form;
  }

 private:
  static std::string textOfBody(const Rule& rule) {
    std::string text;
    for (const Symbol& symbol : rule.rhs())
      text += " " + (symbol.name().starts_with('|') || symbol.name().starts_with("//")
                         ? quotedName(symbol.name())
                         : symbol.name());
    return text.empty() ? " ε" : text;
  }

  const Phrase& title_;
  const Phrase& prompt_;
  FindDefect findDefect_;
  Rewrite rewrite_;
};

}  // namespace

Questions rewriteQuestions() {
  static const RewriteQuestion recursion{"no-left-recursion", say::withoutLeftRecursion,
                                         say::promptLeftRecursion, findLeftRecursion,
                                         removeLeftRecursion};
  static const RewriteQuestion prefixes{"left-factored", say::leftFactoredGrammar,
                                        say::promptLeftFactor, findCommonPrefix, leftFactor};
  static const RewriteQuestion ll1{"ll1", say::equivalentLL1Grammar, say::promptLL1,
                                   findLL1Conflict, towardsLL1};
  return {&recursion, &prefixes, &ll1};
}

}  // namespace slr::detail::sheet
