#include "report/pages/blank_page.hpp"

#include <fmt/ranges.h>

#include "builder/method_traits.hpp"
#include "report/json/object_writer.hpp"

namespace slr::report {
namespace {

using detail::sheet::AnswerForm;
using detail::sheet::Filling;

Text titleOfSheet(const Page& page, const SheetForms& sheet) {
  return page.words(sheet.filling == Filling::Key ? say::keyTitle : say::blankTitle,
                    nameOf(sheet.method), page.subject().title());
}

Text helpOf(const AnswerForm& form, const Voice& voice) {
  const bool hasSpareStates = form.isOpenEnded && !form.rows.front().front().empty();
  return hasSpareStates ? voice(form.help) + " " + voice(say::spareRowsHelp) : voice(form.help);
}

void writePlain(const Page& page, const SheetForms& forms) {
  PlainSheet sheet{page.voice(), forms.filling == Filling::Blank};
  sheet.comment(titleOfSheet(page, forms));
  sheet.commentRules(page);
  for (const auto& [question, form] : forms.forms) {
    sheet.line({});
    sheet.comment(page.voice()(form.title));
    sheet.add(form);
  }
  page.document().add(Source{sheet.text()});
}

}  // namespace

void PlainSheet::commentRules(const Page& page) {
  for (const Rule& rule : page.subject().grammar().rules()) comment(page.numbered(rule));
}

void PlainSheet::add(const AnswerForm& form) {
  if (isBlank_)
    comment(helpOf(form, voice_) + (form.shape == AnswerForm::Shape::Grid
                                        ? Text{" "} + voice_(say::blankTabsHelp)
                                        : Text{}));
  for (const std::string& row : linesOfForm(form)) text_ += row + "\n";
  if (form.rows.empty()) line({});
}

std::vector<std::string> linesOfForm(const AnswerForm& form) {
  const bool isGrid = form.shape == AnswerForm::Shape::Grid;
  std::vector<std::string> lines;
  const auto add = [&](AnswerForm::Row cells) {
    std::ranges::transform(cells, cells.begin(), visible);
    lines.push_back(fmt::format("{}", fmt::join(cells, isGrid ? "\t" : " = ")));
  };
  if (isGrid) add(form.header);
  std::ranges::for_each(form.rows, add);
  return lines;
}

Table tableOfForm(const Voice& voice, const AnswerForm& form) {
  constexpr std::size_t linesToWriteOn = 6;
  const auto rowOf = [](const AnswerForm::Row& cells) {
    Row row;
    std::ranges::transform(cells, std::back_inserter(row),
                           [](const std::string& cell) { return code(cell); });
    return row;
  };
  Row header = rowOf(form.header);
  if (form.shape == AnswerForm::Shape::Named)
    header = {voice(form.title), voice(say::answerColumn)};
  if (form.shape == AnswerForm::Shape::Lines) header = {voice(say::answerColumn)};
  return {header, form.rows.empty() ? linesToWriteOn : form.rows.size(),
          [&form, rowOf](std::size_t index) {
            return form.rows.empty() ? Row(1) : rowOf(form.rows[index]);
          },
          form.shape == AnswerForm::Shape::Grid && form.header.size() > 3};
}

Json jsonOf(const AnswerForm& form) {
  constexpr std::array shapes{"named", "grid", "lines"};
  return {{"shape", shapes.at(static_cast<std::size_t>(form.shape))},
          {"header", form.header},
          {"rows", form.rows}};
}

void writePage(const Page& page, const SheetForms& sheet) {
  if (sheet.isPlain) return writePlain(page, sheet);
  page.heading(2, titleOfSheet(page, sheet));
  writeRules(page, page.subject().grammar());
  for (const auto& [question, form] : sheet.forms) {
    page.heading(3, page.voice()(form.title));
    if (sheet.filling == Filling::Blank) page.document().add(Paragraph{helpOf(form, page.voice())});
    page.document().add(tableOfForm(page.voice(), form));
  }
}

void writeJson(Output& output, const Subject& subject, const SheetForms& sheet) {
  const Grammar& grammar = subject.grammar();
  const std::vector<TerminalSymbol> terminals = columnsOf(grammar);
  ObjectWriter object{output};
  object.field("method", detail::keyOf(sheet.method));
  addRules(object, grammar);
  object.array("terminals", terminals.size(), [&](std::size_t i) { return shown(terminals[i]); });
  object.array("non_terminals", grammar.nonTerminals().size(),
               [&](std::size_t i) { return shown(grammar.nonTerminals()[i]); });
  object.field("rows", sheet.rows);
  if (sheet.filling == Filling::Key) {
    object.array("answers", sheet.forms.size(), [&](std::size_t i) {
      Json json = jsonOf(sheet.forms[i].second);
      json["ask"] = sheet.forms[i].first;
      return json;
    });
  }
  object.close();
}

}  // namespace slr::report
