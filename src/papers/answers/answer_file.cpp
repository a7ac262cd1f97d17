// Turns the JSON that a form saves into a sheet. docs/papers.md describes the format.

#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "papers/answers/answer_sheet.hpp"
#include "text/lines.hpp"
#include "text/unicode/characters.hpp"
#include "text/unicode/decoding.hpp"
#include "wording/paper.hpp"

namespace slr::papers {
namespace {

using detail::sheet::FormAnswer;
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

std::string joined(const Cells& cells) { return fmt::format("{}", fmt::join(cells, "\t")); }

/// Adds one answer to a sheet: its lines, and its fields unless it is free text.
class AnswerReader {
 public:
  AnswerReader(AnswerSheet& sheet, const json& answer, std::size_t index)
      : sheet_{sheet},
        answer_{answer},
        place_{.owner = questionLabelled(answer.at("question").get<std::string>()).value(),
               .answer = index} {}

  void read() && {
    using enum FormAnswer::Shape;
    const QuestionId id = place_.owner;
    if (!sheet_.headings.contains(id)) {
      sheet_.text += "Question " + id.label() + "\n";
      sheet_.lines.push_back({id, true, true});
    }
    sheet_.headings.insert({id, {id.exercise, AnswerSheet::none}});
    const std::string shape = answer_.at("shape");
    fields_.shape = shape == "grid" ? Grid : shape == "steps" ? Steps : Named;
    place_.row = 0;
    for (const Cells& row : answer_.at("rows").get<std::vector<Cells>>()) {
      if (shape == "named")
        addNamed(cellOfField(row.at(0)), linesOfField(row.at(1)));
      else if (shape == "grid")
        addGridRow(row);
      else if (shape == "steps")
        addStep(row);
      else
        std::ranges::for_each(linesOfField(row.at(0)), [&](const auto& line) { addLine(line); });
      ++place_.row;
    }
    // A grid without labels is a typed trace, which may follow any convention.
    if (shape != "grid" || answer_.at("labelled"))
      sheet_.form->answers.emplace_back(id, std::move(fields_));
  }

 private:
  void addLine(const std::string& text) {
    sheet_.text += text + "\n";
    sheet_.lines.push_back(place_);
  }
  void addRow(const std::string& text, Cells cells) {
    addLine(text);
    fields_.rows.push_back({static_cast<int>(sheet_.lines.size()), std::move(cells)});
  }

  void addNamed(const std::string& name, const std::vector<std::string>& value) {
    if (value.size() == 1) return addRow(name + " = " + value[0], {name, value[0]});
    for (const std::string& line : value)
      addLine((&line == value.data() ? name + " = " : "    ") + line);
  }

  void addGridRow(Cells cells) {
    std::ranges::transform(cells, cells.begin(), cellOfField);
    const std::string text = joined(cells);
    if (text.find_first_not_of('\t', answer_.at("labelled") ? text.find('\t') : 0) ==
        std::string::npos)
      return;
    if (fields_.rows.empty()) {
      std::ranges::transform(answer_.at("header").get<Cells>(), std::back_inserter(fields_.header),
                             cellOfField);
      addRow(joined(fields_.header), {});
    }
    addRow(text, std::move(cells));
  }

  /// The indentation of the first cell is the depth of a node.
  void addStep(Cells cells) {
    const std::string indentation = cells.at(0).substr(0, cells[0].find_first_not_of(' '));
    std::ranges::transform(cells, cells.begin(), cellOfField);
    cells[0].insert(0, indentation);
    addRow(joined(cells), cells);
  }

  AnswerSheet& sheet_;
  const json& answer_;
  AnswerSheet::Line place_;
  FormAnswer fields_{};
};

}  // namespace

AnswerSheet readAnswerFile(std::string_view text) try {
  const json file = json::parse(text);
  if (file.at(std::string{answerFileKey}) != 1) throw Error{say::answerFileIsNewer()};
  AnswerSheet sheet{
      .form = {{file.at("student").at("id"), file.at("paper").at("code"), file.at("saved")}}};
  sheet.signature = file.at("student").at("name");
  std::size_t index = 0;
  for (const json& answer : file.at("answers")) AnswerReader{sheet, answer, index++}.read();
  return sheet;
} catch (const Error&) {
  throw;
} catch (const std::exception&) {  // A value is missing, or has the wrong type.
  throw Error{say::answerFileIsDamaged()};
}

}  // namespace slr::papers
