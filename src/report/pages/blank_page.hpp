#pragma once

#include "classroom/questions/question.hpp"
#include "report/json/json.hpp"
#include "report/methods/table_view.hpp"

namespace slr::report {

/// An answer sheet, either with nothing filled in or with the right answers.
struct SheetForms {
  Method method;
  /// The number of rows of the table's form.
  std::size_t rows;
  detail::sheet::Filling filling;
  /// Whether the sheet is written as tab-separated lines for a text editor, instead of as tables.
  bool isPlain;
  /// Each with the name of its question.
  std::vector<std::pair<std::string_view, detail::sheet::AnswerForm>> forms{};
};

/// An answer sheet as lines for a text editor.
class PlainSheet {
 public:
  PlainSheet(const Voice& voice, bool isBlank) : voice_{voice}, isBlank_{isBlank} {}

  void line(const Text& text) { text_ += text.plain() + "\n"; }
  void comment(const Text& text) { line(Text{"// "} + text); }
  void commentRules(const Page& page);
  /// A blank form comes after a comment that says how to fill it in.
  void add(const detail::sheet::AnswerForm& form);
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  Voice voice_;
  bool isBlank_;
  std::string text_;
};

/// The cells of a grid are separated by tabs.
std::vector<std::string> linesOfForm(const detail::sheet::AnswerForm& form);
/// The form must outlive the table.
Table tableOfForm(const Voice& voice, const detail::sheet::AnswerForm& form);
Json jsonOf(const detail::sheet::AnswerForm& form);

void writePage(const Page& page, const SheetForms& sheet);
void writeJson(Output& output, const Subject& subject, const SheetForms& sheet);

}  // namespace slr::report
