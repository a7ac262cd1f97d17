#include "classroom/marking/derivation_judge.hpp"
#include "classroom/questions/question.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

constexpr std::array<std::pair<Order, std::string_view>, 3> orderNames{
    {{Order::Any, "derivation"}, {Order::Leftmost, "leftmost"}, {Order::Rightmost, "rightmost"}}};

class DerivationQuestion final : public Question {
 public:
  DerivationQuestion(std::size_t index, const Phrase& title, const Phrase& itsPrompt)
      : Question{orderNames.at(index).second, SheetPart::Derivation, index > 0},
        order_{orderNames.at(index).first},
        title_{title},
        prompt_{itsPrompt} {}

  [[nodiscard]] bool isAnswered(const Sheet& sheet, const Problem& /*problem*/) const override {
    return !sheet.derivations.empty();
  }

  [[nodiscard]] std::size_t marksOffered(const Problem& problem) const override {
    return stepsOfWord(problem);
  }

  [[nodiscard]] MarkBook mark(SheetWork& work) const override {
    const std::vector<Analysis> answers = answersOn(work);
    if (!answers.empty()) return bookOfAnalyses(answers, part, work.problem);
    MarkBook book;
    book.offer(part, marksOffered(work.problem));
    book.add({.part = part,
              .kind = Mistake::Kind::Unanswered,
              .reasons = {order_ == Order::Leftmost ? say::noLeftmostDerivation()
                                                    : say::noRightmostDerivation()}},
             marksOffered(work.problem));
    return book;
  }

  [[nodiscard]] const Phrase& prompt(bool /*hasWord*/) const override { return prompt_; }

  [[nodiscard]] AnswerForm form(const Problem& problem, Filling filling,
                                Language /*language*/) const override {
    const Sheet blank;
    const Speller spell{problem.indexed(), blank, Speller::Numbering::AsInCourse};
    const std::optional<Symbols> word =
        filling == Filling::Key ? problem.wordForKey() : problem.word();
    AnswerForm form{AnswerForm::Shape::Lines, title_(word ? spell.sequence(*word) : "…"),
                    say::derivationHelp()};
    if (filling == Filling::Blank) return form;
    for (const WrittenForm& step : rightDerivation(*word, order_, problem))
      form.rows.push_back({(step.rule ? "⇒ " : "") + spell.sequence(step.symbols)});
    return form;
  }

 private:
  /// A sheet may have a leftmost and a rightmost derivation. Each answers the question of the order
  /// that its title names, or else that it follows best. One that follows both answers both.
  [[nodiscard]] std::vector<Analysis> answersOn(SheetWork& work) const {
    const Speller spell = work.speller();
    const std::optional<Symbols> word = wordToDerive(work.problem);
    const Order other = order_ == Order::Leftmost    ? Order::Rightmost
                        : order_ == Order::Rightmost ? Order::Leftmost
                                                     : order_;
    const bool otherIsAsked =
        other != order_ &&
        std::ranges::count(work.problem.options.ask,
                           orderNames.at(static_cast<std::size_t>(other)).second) > 0;
    std::vector<Analysis> answers;
    std::vector<Analysis> ofOtherOrder;
    for (const auto& [forms, titled] : work.sheet.derivations) {
      const Order order = work.problem.options.ask.empty() ? titled : order_;
      Analysis analysis = judgeDerivation(forms, order, word, work.problem, spell);
      const std::size_t slips = analysis.tally.slips();
      const std::size_t otherSlips =
          other == order_ ? slips
                          : judgeDerivation(forms, other, word, work.problem, spell).tally.slips();
      // A slip in a derivation of both orders counts for one question: the leftmost comes first.
      const bool isFirst = &forms == &work.sheet.derivations[0].forms;
      const bool isShared = slips == otherSlips &&
                            (slips == 0 || !otherIsAsked || isFirst == (order_ == Order::Leftmost));
      const bool isAnswer = order_ != Order::Any && titled != Order::Any
                                ? titled == order_
                                : slips < otherSlips || isShared;
      (isAnswer ? answers : ofOtherOrder).push_back(std::move(analysis));
    }
    return answers.empty() && !otherIsAsked ? ofOtherOrder : answers;
  }

  Order order_;
  const Phrase& title_;
  const Phrase& prompt_;
};

class TreeQuestion final : public Question {
 public:
  TreeQuestion() : Question{"tree", SheetPart::Tree} {}

  [[nodiscard]] bool isAnswered(const Sheet& sheet, const Problem& /*problem*/) const override {
    return !sheet.trees.empty();
  }

  [[nodiscard]] std::size_t marksOffered(const Problem& problem) const override {
    return stepsOfWord(problem);
  }

  [[nodiscard]] MarkBook mark(SheetWork& work) const override {
    std::vector<Analysis> answers;
    answers.reserve(work.sheet.trees.size());
    for (const WrittenTree& tree : work.sheet.trees)
      answers.push_back(judgeTree(tree, wordToDerive(work.problem), work.problem, work.speller()));
    return bookOfAnalyses(answers, part, work.problem);
  }

  [[nodiscard]] const Phrase& prompt(bool /*hasWord*/) const override { return say::promptTree; }

  [[nodiscard]] AnswerForm form(const Problem& problem, Filling filling,
                                Language /*language*/) const override {
    const Sheet blank;
    const Speller spell{problem.indexed(), blank, Speller::Numbering::AsInCourse};
    const std::optional<Symbols> word =
        filling == Filling::Key ? problem.wordForKey() : problem.word();
    AnswerForm form{AnswerForm::Shape::Lines, say::treeOfWord(word ? spell.sequence(*word) : "…"),
                    say::treeHelp()};
    if (filling == Filling::Blank) return form;
    std::vector<RuleId> rules;
    for (const WrittenForm& step : rightDerivation(*word, Order::Leftmost, problem)) {
      if (step.rule) rules.push_back(*step.rule);
    }
    form.rows = {{textOfTree(rules, spell)}};
    form.trees = {rules};
    return form;
  }
};

}  // namespace

Questions derivationQuestions() {
  static const DerivationQuestion any{0, say::derivationOfWord, say::promptDerivation};
  static const DerivationQuestion leftmost{1, say::leftmostOfWord, say::promptLeftmost};
  static const DerivationQuestion rightmost{2, say::rightmostOfWord, say::promptRightmost};
  static const TreeQuestion tree;
  return {&any, &leftmost, &rightmost, &tree};
}

}  // namespace slr::detail::sheet
