#include "report/pages/exercise_page.hpp"

#include "builder/method_traits.hpp"
#include "report/json/object_writer.hpp"
#include "report/pages/check_page.hpp"

namespace slr::report {
namespace {

std::vector<Text> questionsOf(const Page& page, const Assignment& assignment,
                              const ExercisesResult::Entry& entry) {
  const detail::MethodTraits& method = detail::traitsOf(assignment.method);
  std::vector<Text> questions;
  if (method.usesFirstAndFollow()) questions.push_back(page.words(say::askSets));
  if (method.hasAutomaton())
    questions.push_back(page.words(say::askCollection, method.itemsName()));
  if (method.mergesStates) questions.push_back(page.words(say::askMerge));
  questions.push_back(page.words(say::askTable, method.name));
  std::vector<Text> words;
  words.reserve(entry.words.size());
  for (const std::string& word : entry.words) words.push_back(code(word));
  if (assignment.ofClass == ExerciseClass::Ambiguous)
    questions.push_back(page.words(say::askTrees, words.front()));
  else
    questions.push_back(page.words(say::askParse, words.front(), words.back()));
  if (assignment.weaker)
    questions.push_back(page.words(say::askWeaker, nameOf(*assignment.weaker)));
  return questions;
}

void writeWeakerVerdict(const Page& page, const Verdict& verdict) {
  const Text method = nameOf(verdict.method);
  page.heading(2, page.words(say::weakerTitle, method));
  if (detail::traitsOf(verdict.method).mergesStates) page.paragraph(say::statesAreMerged);
  writeClassVerdict(page, verdict);
}

}  // namespace

void writeDocument(Document& document, const Voice& voice, const ExercisesResult& result) {
  std::size_t count = 0;
  for (const ExercisesResult::Entry& entry : result.entries) {
    const Page page{document, entry.subject, voice};
    const Grammar& grammar = entry.subject.grammar();
    document.add(Heading{.level = 1,
                         .text = voice(say::exerciseTitle, ++count, result.seed),
                         .startsPage = count > 1});
    page.paragraph(say::exerciseIntro, textOf(grammar.startSymbol()),
                   page.set(grammar.terminals()));
    writeRules(page, grammar);
    document.add(Revision{voice(say::takeThisGrammar), [&] {
                            return Revision::File{entry.subject.file().text, true, entry.words};
                          }});
    std::size_t number = 0;
    for (const Text& question : questionsOf(page, result.assignment, entry))
      document.add(
          Paragraph{Text{fmt::format("({})", static_cast<char>('a' + number++)), Style::Strong} +
                    " " + question});
    if (entry.solution) writeSections(page, *entry.solution);
    if (entry.weakerVerdict) writeWeakerVerdict(page, *entry.weakerVerdict);
  }
}

void writeJson(Output& output, const ExercisesResult& result) {
  ObjectWriter object{output};
  object.field("method", detail::keyOf(result.assignment.method));
  object.objects("exercises", result.entries,
                 [&](ObjectWriter& exercise, const ExercisesResult::Entry& entry) {
                   exercise.field("grammar", entry.subject.file().text);
                   exercise.field("accepted", entry.accepted);
                   exercise.field("rejected", entry.rejected);
                   if (entry.solution)
                     writeJson(exercise.key("solution"), entry.subject, *entry.solution);
                 });
  object.close();
}

}  // namespace slr::report
