#include "report/papers/balance_page.hpp"

#include "classroom/exercises/assignments.hpp"
#include "report/json/object_writer.hpp"
#include "wording/paper.hpp"

namespace slr::report {
namespace {

Text textOfRange(const papers::Balance::Range& range) {
  return range.first == range.second ? Text{range.first}
                                     : Text{fmt::format("{}-{}", range.first, range.second)};
}

}  // namespace

void writeExamSet(Document& document, const Voice& voice, const ExamSetResult& result) {
  document.add(
      Paragraph{voice(result.added == result.students ? say::examWritten : say::examUpdated,
                      code(result.folder), result.students, result.added)});
  std::vector<Row> rows;
  for (const papers::Balance& balance : result.balances) {
    std::vector<Text> steps;
    steps.reserve(balance.steps.size());
    for (const auto& [id, range] : balance.steps)
      steps.push_back(Text{"Q" + id.label() + " "} + textOfRange(range));
    std::vector<Text> classes;
    classes.reserve(balance.classes.size());
    for (const auto& [ofClass, count] : balance.classes)
      classes.emplace_back(fmt::format("{} {}", detail::keyOf(ofClass), count));
    rows.push_back({Text{balance.exercise + 1}, Text{balance.grammars}, Text{balance.structures},
                    textOfRange(balance.cells), join(steps, ", "), join(classes, ", ")});
  }
  if (rows.empty()) return document.add(Paragraph{voice(say::papersAreAlike)});
  document.add(
      tableOf({voice(say::exerciseColumn), voice(say::grammarsColumn), voice(say::structuresColumn),
               voice(say::cellsColumn), voice(say::stepsColumn), voice(say::classesTitle)},
              std::move(rows)));
}

void writeJson(Output& output, const ExamSetResult& result) {
  ObjectWriter object{output};
  object.field("students", result.students);
  object.field("added", result.added);
  object.array("variants", result.balances.size(), [&](std::size_t index) {
    const papers::Balance& balance = result.balances[index];
    Json json{{"exercise", balance.exercise + 1}, {"grammars", balance.grammars},
              {"structures", balance.structures}, {"cells", balance.cells},
              {"steps", Json::object()},          {"classes", Json::object()}};
    for (const auto& [id, range] : balance.steps) json["steps"][id.label()] = range;
    for (const auto& [ofClass, count] : balance.classes)
      json["classes"][std::string{detail::keyOf(ofClass)}] = count;
    return json;
  });
  object.close();
}

}  // namespace slr::report
