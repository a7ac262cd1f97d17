// Turns the JSON that a form saves into the lines of a sheet. docs/papers.md describes the format.

#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "papers/answers/answer_sheet.hpp"
#include "text/lines.hpp"
#include "text/unicode/characters.hpp"
#include "text/unicode/decoding.hpp"
#include "wording/paper.hpp"

namespace slr::papers {
namespace {

using nlohmann::json;
using Cells = std::vector<std::string>;

/// The lines of a field that are not blank.
std::vector<std::string> linesOfField(const std::string& field) {
  const std::string text = detail::composed(detail::decode(field).text);
  std::vector<std::string> lines;
  for (const std::string_view line : detail::splitLines(text)) {
    if (!detail::withoutBlanksAround(line).empty()) lines.emplace_back(line);
  }
  return lines;
}

/// A field as one cell of a line.
std::string cellOfField(const std::string& field) {
  std::string cell = fmt::format("{}", fmt::join(linesOfField(field), " "));
  std::ranges::replace(cell, '\t', ' ');
  return detail::withoutBlanksAround(cell);
}

std::vector<std::string> linesOfNamed(const std::vector<Cells>& rows) {
  std::vector<std::string> lines;
  for (const Cells& row : rows) {
    const std::vector<std::string> value = linesOfField(row.at(1));
    if (value.empty()) continue;
    lines.push_back(cellOfField(row[0]) + " = " + value.front());
    for (auto more = value.begin() + 1; more != value.end(); ++more)
      lines.push_back("    " + *more);
  }
  return lines;
}

std::vector<std::string> linesOfGrid(const Cells& header, const std::vector<Cells>& rows,
                                     bool hasLabels) {
  const auto lineOf = [](Cells cells) {
    std::ranges::transform(cells, cells.begin(), cellOfField);
    return fmt::format("{}", fmt::join(cells, "\t"));
  };
  std::vector<std::string> lines;
  for (const Cells& row : rows) {
    const std::string line = lineOf(row);
    if (line.find_first_not_of('\t', hasLabels ? line.find('\t') : 0) != std::string::npos)
      lines.push_back(line);
  }
  if (!lines.empty()) lines.insert(lines.begin(), lineOf(header));
  return lines;
}

std::vector<std::string> linesOfAnswer(const json& answer) {
  const auto rows = answer.at("rows").get<std::vector<Cells>>();
  if (answer.at("shape") == "named") return linesOfNamed(rows);
  if (answer.at("shape") == "grid")
    return linesOfGrid(answer.at("header"), rows, answer.at("labelled"));
  return linesOfField(rows.at(0).at(0));
}

}  // namespace

AnswerSheet readAnswerFile(std::string_view text) try {
  const json file = json::parse(text);
  if (file.at(std::string{answerFileKey}) != 1) throw Error{say::answerFileIsNewer()};
  AnswerSheet sheet{
      .form = {{file.at("student").at("id"), file.at("paper").at("code"), file.at("saved")}}};
  sheet.signature = file.at("student").at("name");
  for (const json& answer : file.at("answers")) {
    const QuestionId id = questionLabelled(answer.at("question").get<std::string>()).value();
    sheet.headings.insert({id, {id.exercise, AnswerSheet::none}});
    std::vector<std::string> lines = linesOfAnswer(answer);
    lines.insert(lines.begin(), "Question " + id.label());
    for (const std::string& line : lines) {
      const bool isHeading = &line == &lines.front();
      sheet.text += line + "\n";
      sheet.lines.push_back({id, isHeading, isHeading});
    }
  }
  return sheet;
} catch (const Error&) {
  throw;
} catch (const std::exception&) {  // A value is missing, or has the wrong type.
  throw Error{say::answerFileIsDamaged()};
}

}  // namespace slr::papers
