#include "classroom/questions/question.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

class SetQuestion final : public Question {
 public:
  SetQuestion(std::string_view itsName, SetKind kind)
      : Question{itsName, partOf(kind)}, kind_{kind} {}

  /// A set that earns nothing, such as FIRST of a terminal, is an answer only if it is wrong.
  [[nodiscard]] bool isAnswered(const Sheet& sheet, const Problem& problem) const override {
    return std::ranges::any_of(sheet.sets, [&](const auto& entry) {
      const auto& [set, written] = entry;
      return set.kind == kind_ &&
             (isAskedSet(set, problem.indexed()) || written.members != problem.rightSets().of(set));
    });
  }

  [[nodiscard]] std::size_t marksOffered(const Problem& problem) const override {
    return problem.grammar.nonTerminals().size();
  }

  [[nodiscard]] MarkBook mark(SheetWork& work) const override { return work.sets().book; }

  [[nodiscard]] const Phrase& prompt(bool /*hasWord*/) const override {
    return kind_ == SetKind::First ? say::promptFirst : say::promptFollow;
  }

  [[nodiscard]] AnswerForm form(const Problem& problem, Filling filling,
                                Language language) const override {
    const Sheet blank;
    const Speller spell{problem.indexed(), blank, Speller::Numbering::AsInCourse};
    const bool hasComma = std::ranges::count(problem.grammar.terminals(), TerminalSymbol{","}) > 0;
    AnswerForm form{AnswerForm::Shape::Named, (*namesOf(part).title)(),
                    hasComma ? say::setsWithCommaHelp() : say::setsHelp()};
    for (const NonTerminalSymbol& head : problem.grammar.nonTerminals()) {
      const SetName set{kind_, {problem.indexed().idOf(head)}};
      form.rows.push_back({fmt::format("{}({})", form.title.text(language), head.name()),
                           filling == Filling::Key ? spell.set(problem.rightSets().of(set)) : ""});
    }
    return form;
  }

 private:
  SetKind kind_;
};

}  // namespace

Questions setQuestions() {
  static const SetQuestion first{"first", SetKind::First};
  static const SetQuestion follow{"follow", SetKind::Follow};
  return {&first, &follow};
}

}  // namespace slr::detail::sheet
