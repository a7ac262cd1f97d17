#pragma once

#include <functional>

#include "classroom/sheets/form_answer.hpp"
#include "classroom/sheets/sheet.hpp"
#include "grammar/step_budget.hpp"

namespace slr::detail::sheet {

/// What is known before a sheet is read. It lets answers be recognised by their content.
struct Expectation {
  /// The augmented grammar.
  const IndexedGrammar& grammar;
  Method method;
  /// Empty if the questions are not known.
  std::set<SheetPart> asked;
  /// The right value of a set, which tells FIRST from FOLLOW when their names are in another
  /// language.
  std::function<Members(const SetName&)> rightSet;
  /// The number of states of the right automaton, which tells this method's table from another's.
  std::function<std::size_t()> stateCount;
  StepBudget& budget;
  /// If set, it selects the lines that belong to other questions. They count as blank.
  std::function<bool(int line)> isHidden{};
  /// The answers whose lines show the fields of a form.
  FormAnswers fields{};
};

/// Converts a sheet to UTF-8. Throws Error, saying what to hand in instead, if it is not text.
std::string textOfSheet(std::string_view bytes, const std::optional<std::string>& encoding);

/// Never throws because of one line: what cannot be read goes in Sheet::unread.
Sheet readSheet(std::string_view text, const Expectation& expectation);

/// `docx` or `odt` if the bytes are such a document, which pandoc can convert to a sheet.
std::optional<std::string_view> documentFormatOf(std::string_view bytes);

}  // namespace slr::detail::sheet
