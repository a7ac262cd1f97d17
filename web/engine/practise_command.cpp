#include "practise_command.hpp"

#include "analysis/word_input.hpp"
#include "command/frame/grammar_command.hpp"
#include "command/frame/paper_files.hpp"
#include "papers/setting/practice_paper.hpp"
#include "practice_json.hpp"
#include "report/papers/statements.hpp"

namespace slr::web {

using namespace command;

namespace {

class PractiseCommand final : public GrammarCommand {
  void declareOwn(Options& options) override {
    options.push_back(list("ANSWERS", "", say::helpAnswers, answers_));
    options.push_back(text("--question", "N.N", say::helpPractisedQuestion, question_));
    options.push_back(wholeNumber("--exercise", say::helpPractisedExercise, exercise_, INT32_MAX));
    options.push_back(text("--word", "W", say::helpMarkWord, word_));
    options.push_back(limit("--max-steps", say::helpMaxMarkSteps, maxSteps_));
  }

  [[nodiscard]] Status runOn(const Work& work) const override {
    checkSize(work.grammar(), work.method());
    const Context& context = work.context();
    const papers::Paper paper =
        papers::practicePaperFor(work.subject().file(), work.method(), work.resolves(), word(work),
                                 question_ ? questionId().question + 1 : SIZE_MAX);
    return show(question_ ? mark(paper, context) : jsonOfForm(paper, context.voice()), context);
  }

  [[nodiscard]] Status runOnPaper(Context& context) const override {
    const papers::Paper paper = readWholePaper(common().grammar, context, common().reading);
    if (question_) return show(mark(paper, context), context);
    for (const papers::QuestionId id : paper.questionIds()) {
      if (paper[id].kind != nullptr)
        checkSize(paper.exercises[id.exercise].grammar(), paper[id].method);
    }
    const papers::PaperExercise& shown =
        paper.exercises[std::clamp<std::size_t>(exercise_, 1, paper.exercises.size()) - 1];
    if (shown.file)
      context.host().noteGrammar(report::subjectOf(shown), shown.method, shown.resolves,
                                 context.voice());
    report::Json json = jsonOfForm(paper, context.voice());
    json["source"] = jsonOfSource(paper);
    return show(json, context);
  }

  /// Throws Error if the table has more cells than anyone would fill in.
  void checkSize(const Grammar& grammar, Method method) const {
    constexpr std::size_t mostCells = 6000;
    const MarkOptions options{.method = method, .automaton = limits().automaton};
    const std::size_t rows =
        rowsOfTable(detail::sheet::Problem{grammar, options}, papers::Filling::Key);
    if (rows * (grammar.terminals().size() + grammar.nonTerminals().size()) > mostCells)
      throw Error{say::tooLargeToPractise()};
  }

  /// A word that is left over from another grammar must not keep the student from working.
  [[nodiscard]] std::optional<papers::Word> word(const Work& work) const try {
    if (!word_) return std::nullopt;
    if (*word_ == "ε") return papers::Word{};
    return detail::terminalsIn(*word_, work.subject().file().lexer);
  } catch (const Error& error) {
    const report::Voice& voice = work.context().voice();
    work.context().tell(
        {report::Severity::Warning, voice(say::wordIsNotPractised, voice(error.message()))});
    return std::nullopt;
  }

  [[nodiscard]] papers::QuestionId questionId() const {
    if (const auto id = papers::questionLabelled(question_.value())) return *id;
    throw Error{say::paperLacksQuestion(*question_)};
  }

  [[nodiscard]] MarkOptions limits() const {
    return {.automaton = {.maxStates = common().maxStates}, .maxSteps = maxSteps_};
  }

  static Status show(const report::Json& json, const Context& context) {
    report::Output output{SIZE_MAX};
    context.host().write(output << report::dumped(json), std::nullopt);
    return Status::Done;
  }

  [[nodiscard]] report::Json mark(const papers::Paper& paper, const Context& context) const {
    const papers::QuestionId id = questionId();
    if (answers_.empty()) throw Error{say::answersOrBlank()};
    if (!paper.has(id) || paper[id].kind == nullptr)
      throw Error{say::paperLacksQuestion(*question_)};
    const papers::AnswerSheet sheet =
        context.readFile(answers_.front(), ReadOptions{}.maxBytes, papers::readAnswers);
    return jsonOfMarks(paper, id, sheet,
                       markQuestion(paper.exercises[id.exercise], id, sheet, limits()),
                       context.voice());
  }

  std::vector<std::string> answers_;
  std::optional<std::string> question_;
  std::optional<std::string> word_;
  std::size_t exercise_ = 1;
  std::size_t maxSteps_ = MarkOptions{}.maxSteps;
};

}  // namespace

Entry practiseCommand() {
  return {"practise", &say::helpPractise, &say::examplesPractise,
          std::make_unique<PractiseCommand>()};
}

}  // namespace slr::web
