#pragma once

#include <functional>
#include <optional>
#include <slr/text/diagnostic.hpp>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace slr::detail {

struct CsvRow {
  /// The line of the file on which the row starts.
  int line;
  std::vector<std::string> cells;

  /// A cell's text, without the spaces around it and without the apostrophe of `neverAFormula`. It
  /// is empty if the row is too short.
  [[nodiscard]] std::string textAt(std::size_t column) const;
  /// The column of the first of some titles that the row has. Case, accents and punctuation are
  /// ignored.
  [[nodiscard]] std::optional<std::size_t> find(const std::vector<std::string_view>& titles) const;
  [[nodiscard]] bool hasTextBeyond(std::size_t columns) const;
  /// An error at this row. `text` is the whole file.
  [[nodiscard]] ReadError errorIn(std::string_view text, const Message& cause) const;
};

struct CsvTable {
  char separator = ',';
  /// The header comes first, and no row is empty.
  std::vector<CsvRow> rows{};
  /// The rows above the header, such as a title.
  std::vector<CsvRow> titles{};

  /// The file, with the byte order mark by which Excel recognises UTF-8.
  [[nodiscard]] std::string text() const;
};

/// Finds the separator and the header of a table. `startsWithHeader` is given the rows from each of
/// the first rows on, until it accepts. Throws ReadError if a quote of that table is never closed.
std::optional<CsvTable> findCsvTable(
    std::string_view text, const std::function<bool(std::span<const CsvRow>)>& startsWithHeader);

/// A spreadsheet would evaluate `=1+1`, but treats `'=1+1` as text. An operator on its own is safe.
std::string neverAFormula(const std::string& text);
/// One row, with its line break.
std::string csvLineOf(const std::vector<std::string>& cells, char separator);

}  // namespace slr::detail
