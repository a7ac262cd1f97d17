#include "text/markup/csv.hpp"

#include <algorithm>

#include "text/lines.hpp"
#include "text/unicode/characters.hpp"
#include "text/unicode/decoding.hpp"
#include "wording/paper.hpp"

namespace slr::detail {
namespace {

bool looksLikeFormula(std::string_view text) {
  return text.size() > 1 && text.find_first_of("=+-@") == 0;
}

struct CsvRows {
  std::vector<CsvRow> rows;
  bool endsInQuotes = false;
};

CsvRows readCsvRows(std::string_view text, char separator) {
  CsvRows read{{{1, {""}}}};
  int line = 1;
  for (std::size_t place = 0; place < text.size(); ++place) {
    const char byte = text[place];
    std::string& cell = read.rows.back().cells.back();
    line += byte == '\n' ? 1 : 0;
    if (byte == '"' && read.endsInQuotes && text.substr(place + 1).starts_with('"')) {
      cell += text[++place];
    } else if (byte == '"' &&
               (read.endsInQuotes || cell.find_first_not_of(' ') == std::string::npos)) {
      read.endsInQuotes = !read.endsInQuotes;
    } else if (byte == separator && !read.endsInQuotes) {
      read.rows.back().cells.emplace_back();
    } else if (byte == '\n' && !read.endsInQuotes) {
      read.rows.push_back({line, {""}});
    } else {
      cell += byte;
    }
  }
  std::erase_if(read.rows, [](const CsvRow& row) { return !row.hasTextBeyond(0); });
  return read;
}

}  // namespace

std::string CsvRow::textAt(std::size_t column) const {
  const std::string text =
      column < cells.size() ? composed(withoutBlanksAround(cells[column])) : "";
  return text.starts_with('\'') && looksLikeFormula(text.substr(1)) ? text.substr(1) : text;
}

std::optional<std::size_t> CsvRow::find(const std::vector<std::string_view>& titles) const {
  for (const std::string_view title : titles) {
    const auto found = std::ranges::find(cells, foldedWordsOf(title), foldedWordsOf);
    if (found != cells.end()) return found - cells.begin();
  }
  return std::nullopt;
}

bool CsvRow::hasTextBeyond(std::size_t columns) const {
  for (std::size_t column = columns; column < cells.size(); ++column) {
    if (!textAt(column).empty()) return true;
  }
  return false;
}

ReadError CsvRow::errorIn(std::string_view text, const Message& cause) const {
  return {cause, {line, 1}, std::string{lineOf(text, line)}};
}

std::string CsvTable::text() const {
  std::string file{utf8Mark};
  for (const std::vector<CsvRow>* part : {&titles, &rows}) {
    for (const CsvRow& row : *part) file += csvLineOf(row.cells, separator);
  }
  return file;
}

std::optional<CsvTable> findCsvTable(
    std::string_view text, const std::function<bool(std::span<const CsvRow>)>& startsWithHeader) {
  constexpr std::ptrdiff_t mostTitles = 20;
  for (const char separator : {',', ';', '\t', '|'}) {
    const auto [rows, endsInQuotes] = readCsvRows(text, separator);
    for (auto header = rows.begin(); header != rows.end() && header - rows.begin() <= mostTitles;
         ++header) {
      if (!startsWithHeader({header, rows.end()})) continue;
      if (endsInQuotes) throw rows.back().errorIn(text, say::quoteIsNeverClosed());
      return CsvTable{separator, {header, rows.end()}, {rows.begin(), header}};
    }
  }
  return std::nullopt;
}

std::string neverAFormula(const std::string& text) {
  return looksLikeFormula(text) ? "'" + text : text;
}

std::string csvLineOf(const std::vector<std::string>& cells, char separator) {
  std::string line;
  for (const std::string& cell : cells) {
    const bool isQuoted =
        cell.find_first_of(std::string{",;\"\n"} + separator) != std::string::npos;
    if (&cell != &cells.front()) line += separator;
    if (isQuoted) line += '"';
    for (const char byte : cell) line.append(byte == '"' ? 2 : 1, byte);
    if (isQuoted) line += '"';
  }
  return line + "\r\n";
}

}  // namespace slr::detail
