#include "classroom/questions/question.hpp"

#include "classroom/sheets/sheet_reader.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

/// Refuses a sheet that is far longer than any answer, before time is spent on reading it.
void checkLength(std::string_view text, const Problem& problem) {
  constexpr std::size_t spareLines = 20'000;
  const auto lines = static_cast<std::size_t>(std::ranges::count(text, '\n'));
  if (lines <= spareLines) return;
  std::size_t most =
      spareLines + problem.indexed().symbolCount() * problem.indexed().terminalCount();
  if (problem.traits().hasAutomaton()) {
    most = spareLines;
    for (const AnswerKey::State& state : problem.key().states().values())
      most += state.items.size() + 2 * state.targets.size() + state.row.size();
  }
  if (lines > most) throw Error{say::sheetTooLong(lines, most)};
}

}  // namespace

MarkBook Question::bookFor(SheetWork& work) const {
  if (isAnswered(work.sheet, work.problem)) return mark(work);
  MarkBook book;
  const std::size_t marks = marksOffered(work.problem);
  book.offer(part, marks);
  if (hasUnread(work.sheet, part))
    book.lose(part, marks);
  else
    book.add(unanswered(part), marks);
  return book;
}

const Questions& allQuestions() {
  static const Questions all = [] {
    Questions questions;
    for (const auto kind : {setQuestions, tableQuestions, classQuestions, traceQuestions,
                            derivationQuestions, ambiguityQuestions, rewriteQuestions})
      std::ranges::copy(kind(), std::back_inserter(questions));
    return questions;
  }();
  return all;
}

Questions questionsNamed(const std::vector<std::string>& names, const Problem& problem) {
  Questions asked;
  std::string known;
  for (const Question* question : allQuestions()) {
    known += (known.empty() ? "" : ", ") + std::string{question->name};
    if (std::ranges::count(names, question->name) > 0) asked.push_back(question);
  }
  for (const std::string& name : names) {
    if (std::ranges::count(asked, name, &Question::name) == 0)
      throw Error{say::noSuchQuestion(name, known)};
  }
  for (const Question* question : asked) static_cast<void>(question->marksOffered(problem));
  return asked;
}

Questions usualQuestions(const Problem& problem) {
  std::vector<std::string> names{"table"};
  if (problem.traits().usesFirstAndFollow()) names.insert(names.end(), {"first", "follow"});
  if (problem.traits().hasAutomaton()) names.emplace_back("items");
  return questionsNamed(names, problem);
}

PartNames namesOf(SheetPart part) {
  switch (part) {
    case SheetPart::First: return {"first", &say::firstPart};
    case SheetPart::Follow: return {"follow", &say::followPart};
    case SheetPart::Items: return {"items", &say::itemsPart};
    case SheetPart::Table: return {"table", &say::tablePart};
    case SheetPart::Class: return {"class", &say::classPart};
    case SheetPart::Trace: return {"trace", &say::tracePart};
    case SheetPart::Derivation: return {"derivation", &say::derivationPart};
    case SheetPart::Tree: return {"tree", &say::treePart};
    case SheetPart::Ambiguity: return {"ambiguity", &say::ambiguityPart};
    case SheetPart::Rewrite: break;
  }
  return {"rewrite", &say::rewritePart};
}

Mistake unanswered(SheetPart part) {
  return {.part = part, .kind = Mistake::Kind::Unanswered, .reasons = {say::notAnswered()}};
}

bool hasUnread(const Sheet& sheet, SheetPart part) {
  return std::ranges::count(sheet.unread, part, &Marks::Unread::part) > 0;
}

Sheet readFor(const Problem& problem, std::string_view text, const Questions& asked,
              std::function<bool(int line)> isHidden, FormAnswers fields) {
  checkLength(text, problem);
  Expectation expectation{
      problem.indexed(),
      problem.options.method,
      {},
      [&](const SetName& name) { return problem.rightSets().of(name); },
      [&] {
        return problem.traits().hasAutomaton()
                   ? static_cast<std::size_t>(problem.table().automaton().stateCount())
                   : 0;
      },
      problem.budget(),
      std::move(isHidden),
      std::move(fields)};
  for (const Question* question : asked) expectation.asked.insert(question->part);
  return readSheet(text, expectation);
}

}  // namespace slr::detail::sheet
