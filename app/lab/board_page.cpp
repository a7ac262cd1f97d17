#include "lab/board_page.hpp"

#include <algorithm>

#include "report/json/object_writer.hpp"
#include "wording/command.hpp"
#include "wording/paper.hpp"

namespace slr::app {

using namespace report;
using State = Outcome::State;

namespace {

Text stateOf(const Mark& mark, const Voice& voice) {
  if (mark.isDone()) return voice(say::taskDone).styled(Style::Good);
  if (mark.outcome.state == State::Failing) return voice(say::taskFailing).styled(Style::Bad);
  return voice(say::taskNotStarted).styled(Style::Faint);
}

std::string fileOf(const Task& task) {
  return task.kind == Task::Kind::Final ? "" : "tasks/" + task.file;
}

Json jsonOf(const Board& board) {
  constexpr std::array states{"done", "failing", "not_started"};
  Json tasks = Json::array();
  for (const Mark& mark : board.marks) {
    tasks.push_back({{"name", mark.task.name},
                     {"file", fileOf(mark.task)},
                     {"optional", mark.task.kind == Task::Kind::Optional},
                     {"status", states.at(static_cast<std::size_t>(mark.outcome.state))},
                     {"details", mark.outcome.details},
                     {"score", mark.score()},
                     {"max_score", mark.weight}});
    if (mark.outcome.isBorrowed) tasks.back()["borrowed"] = true;
  }
  return {{"passed", board.passes()},
          {"seed", board.seed},
          {"score", board.score()},
          {"max_score", board.mostScore()},
          {"tasks", tasks}};
}

Text remarksOn(const ClassBoard::Entry& entry, const Voice& voice) {
  if (entry.isAbsent) return voice(say::absentStudents);
  std::vector<Text> remarks;
  if (entry.refusal) remarks.push_back(voice(say::sheetNotMarked, voice(*entry.refusal)));
  std::vector<Text> borrowed;
  for (const Mark& mark : entry.board.marks) {
    if (mark.outcome.isBorrowed) borrowed.push_back(code(mark.task.name));
  }
  if (!borrowed.empty()) remarks.push_back(voice(say::stepsBorrowed, join(borrowed, ", ")));
  for (const Message& remark : entry.remarks) remarks.push_back(voice(remark));
  return join(remarks, " / ");
}

}  // namespace

void writeBoard(Document& document, const Voice& voice, const Board& board,
                const std::set<std::string>& saved) {
  const std::vector<Mark>& marks = board.marks;
  std::vector<Row> rows;
  for (const Mark& mark : marks) {
    const Text remark = mark.task.kind == Task::Kind::Optional
                            ? Text{"  "} + voice(say::taskOptional).styled(Style::Faint)
                        : mark.task.kind == Task::Kind::Final
                            ? voice(say::taskFinal).styled(Style::Faint)
                            : Text{};
    const int number = std::atoi(mark.task.file.c_str());
    rows.push_back({number > 0 ? Text{number} : Text{}, code(mark.task.name), stateOf(mark, voice),
                    code(fileOf(mark.task)) + remark});
  }
  document.add(tableOf({voice(say::numberColumn), voice(say::taskColumn),
                        voice(say::standingColumn), voice(say::fileColumn)},
                       std::move(rows)));

  for (const Mark& mark : marks) {
    const bool isOfInterest =
        saved.empty() || saved.contains(mark.task.file) || mark.task.kind == Task::Kind::Final;
    if (mark.outcome.state != State::Failing || !isOfInterest) continue;
    document.add(Heading{2, voice(say::taskFails, mark.task.name)});
    document.add(listingOf(mark.outcome.details));
  }

  const auto count = [&](auto predicate) {
    return std::count_if(marks.begin(), marks.end(), predicate);
  };
  const Text progress =
      voice(say::tasksDone, count([](const Mark& mark) { return mark.isAsked && mark.isDone(); }),
            count([](const Mark& mark) { return mark.isAsked; }));
  const auto next =
      std::find_if(marks.begin(), marks.end(), [](const Mark& mark) { return !mark.isDone(); });
  if (next == marks.end()) return document.add(Paragraph{progress.styled(Style::Good)});
  const auto& advice = next->task.kind == Task::Kind::Final    ? say::nextFixTogether
                       : next->outcome.state == State::Failing ? say::nextFix
                       : next->isAsked                         ? say::nextWrite
                                                               : say::nextOptional;
  document.add(Paragraph{progress.styled(board.passes() ? Style::Good : Style::Plain) + " " +
                         voice(advice, code(next->task.name), code(fileOf(next->task)))});
  if (next->outcome.state == State::NotStarted && next->isAsked)
    document.add(listingOf(next->outcome.details));
}

void writeJson(Output& output, const Board& board) { output << dumped(jsonOf(board)); }

void writeClass(Document& document, const Voice& voice, const ClassBoard& boards) {
  const auto points = [](double score) { return Text{fmt::format("{}", score)}; };
  Row header{voice(boards.hasRoster ? say::nameColumn : say::sheetColumn),
             voice(say::pointsColumn, points(boards.blank.mostScore()))};
  for (const Mark& mark : boards.blank.marks) header.push_back(code(mark.task.name));
  header.push_back(voice(say::remarksColumn));
  if (boards.hasRoster) header.insert(header.begin(), "id");
  std::vector<Row> rows;
  for (const ClassBoard::Entry& entry : boards.entries) {
    Row& row = rows.emplace_back(Row{entry.name, points(entry.board.score())});
    for (const Mark& mark : entry.board.marks) row.push_back(points(mark.score()));
    if (entry.isAbsent) std::fill(row.begin() + 1, row.end(), Text{});
    row.push_back(remarksOn(entry, voice));
    if (boards.hasRoster) row.insert(row.begin(), entry.id.value_or(""));
  }
  Table table = tableOf(std::move(header), std::move(rows));
  table.isGrid = true;
  document.add(table);
}

void writeJson(Output& output, const ClassBoard& boards, const Voice& voice) {
  Json all = Json::array();
  for (const ClassBoard::Entry& entry : boards.entries) {
    Json json = entry.isAbsent ? Json{{"absent", true}} : jsonOf(entry.board);
    json["name"] = entry.name;
    if (entry.id) json["id"] = *entry.id;
    if (entry.refusal) json["error"] = voice(*entry.refusal).plain();
    for (const Message& remark : entry.remarks) json["remarks"].push_back(voice(remark).plain());
    all.push_back(std::move(json));
  }
  output << dumped({{"submissions", all}});
}

}  // namespace slr::app
