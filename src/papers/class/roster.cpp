#include "papers/class/roster.hpp"

#include <re2/re2.h>

#include "text/numbers.hpp"
#include "text/unicode/characters.hpp"
#include "text/unicode/decoding.hpp"
#include "wording/paper.hpp"

namespace slr::papers {

using detail::CsvRow;

namespace {

/// Splits Moodle's `Participant 123` into its word, which depends on the language, and its number.
std::pair<std::string, std::string> participantOf(const std::string& cell) {
  static const RE2 participant{R"((\D{4,}?)[ _]*(\d+))"};
  std::pair<std::string, std::string> parts;
  RE2::FullMatch(cell, participant, &parts.first, &parts.second);
  return parts;
}

/// Moodle writes the maximum grade in every row, just after the grade.
std::optional<std::size_t> columnBeforeMaximum(std::span<const CsvRow> rows) {
  for (std::size_t column = rows[0].cells.size() - 1; column > 1; --column) {
    const std::string first = rows[1].textAt(column);
    const auto hasIt = [&](const CsvRow& row) { return row.textAt(column) == first; };
    if (detail::decimalIn(first) > 0 && std::ranges::all_of(rows.subspan(1), hasIt))
      return column - 1;
  }
  return std::nullopt;
}

bool isUsableAsFileName(const std::string& id) {
  constexpr std::size_t longest = 64;
  const std::u32string characters = detail::toCodePoints(id);
  return characters.size() <= longest && detail::isWordCharacter(characters.front()) &&
         std::ranges::all_of(characters, [](char32_t character) {
           return detail::isWordCharacter(character) || detail::isOneOf(character, U".@-");
         });
}

}  // namespace

Roster::Roster(std::string_view bytes) {
  const std::string text = detail::decode(bytes).text;
  const auto table =
      detail::findCsvTable(text, [&](std::span<const CsvRow> rows) { return findColumns(rows); });
  if (!table) throw Error{say::rosterHasNoHeader()};
  rows_ = table->rows;
  if (rows_.size() == 1) throw Error{say::rosterIsEmpty()};
  readStudents(text);
}

bool Roster::findColumns(std::span<const CsvRow> rows) {
  const CsvRow& header = rows.front();
  columns_ = {
      .id = header.find({"id", "identifier", "identifiant", "student id", "student number",
                         "id number", "matricule", "numero", "numero etudiant", "numero d'etudiant",
                         "n etudiant", "code etudiant", "numero d'identification"}),
      .group = header.find({"group", "groupe"}),
      .grade = header.find({"grade", "note"})};
  const Column whole = header.find({"full name", "nom complet"});
  const Column given = header.find({"first name", "firstname", "given name", "prenom"});
  const Column family = header.find({"name", "last name", "lastname", "family name", "surname",
                                     "nom", "nom de famille", "nom prenom", "nom et prenom"});
  for (const Column& column : whole ? std::vector{whole} : std::vector{given, family}) {
    if (column) columns_.names.push_back(*column);
  }

  // In a language that slr does not know, a worksheet is recognised by its first column.
  constexpr std::size_t leastColumns = 6;
  const std::string word =
      rows.size() > 1 ? participantOf(rows[1].textAt(columns_.id.value_or(0))).first : "";
  const bool isKnown = columns_.id && detail::inSmallLetters(word) == "participant";
  const bool isForeign = !isKnown && (!columns_.id || columns_.names.empty()) && !word.empty() &&
                         participantOf(header.textAt(0)).first.empty() &&
                         header.cells.size() >= leastColumns && columnBeforeMaximum(rows);
  isMoodle_ = isKnown || isForeign;
  if (isForeign) columns_ = {.id = 0, .names = {1}};
  if (isMoodle_ && !columns_.grade) columns_.grade = columnBeforeMaximum(rows);
  return isMoodle_ || (columns_.id && !columns_.names.empty());
}

void Roster::readStudents(std::string_view text) {
  std::map<std::string, int> linesOfIds;
  for (const CsvRow& row : std::span{rows_}.subspan(1)) {
    const auto refuse = [&](const Message& cause) { throw row.errorIn(text, cause); };
    if (row.hasTextBeyond(rows_[0].cells.size())) refuse(say::rowHasMoreCells());
    Student student{row.textAt(*columns_.id), ""};
    if (isMoodle_) student.id = participantOf(student.id).second;
    if (student.id.empty()) refuse(say::studentHasNoId());
    if (!isUsableAsFileName(student.id)) refuse(say::idIsNoFileName(student.id));
    // Windows and macOS take two file names that differ only in case for the same file.
    if (const auto [other, isNew] =
            linesOfIds.emplace(detail::inSmallLetters(student.id), row.line);
        !isNew)
      refuse(say::idIsRepeated(student.id, other->second));
    for (const std::size_t column : columns_.names) student.name += " " + row.textAt(column);
    student.name = detail::withoutBlanksAround(student.name);
    students_.push_back(std::move(student));
  }
}

std::optional<double> Roster::maximumGrade() const {
  return detail::decimalIn(cellOf(0, columns_.grade.value() + 1));
}

std::string Roster::withGrades(const std::map<std::size_t, double>& gradesByStudent) const {
  std::vector<CsvRow> rows = rows_;
  for (CsvRow& row : rows) {
    row.cells.resize(rows[0].cells.size());
    for (const std::size_t column : columns_.names)
      row.cells[column] = detail::neverAFormula(row.cells[column]);
  }
  // Moodle reads a decimal point in every language.
  for (const auto& [student, grade] : gradesByStudent)
    rows[student + 1].cells[columns_.grade.value()] = textOfPoints(grade);
  return detail::CsvTable{',', std::move(rows)}.text();
}

}  // namespace slr::papers
