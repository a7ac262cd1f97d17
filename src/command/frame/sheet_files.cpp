#include "command/frame/sheet_files.hpp"

#include <sstream>

#include "classroom/sheets/sheet_reader.hpp"

namespace slr::command {
namespace {

/// Joins the lines of pandoc's HTML, so that a line number counts paragraphs and rows of tables.
std::string withOneLinePerBlock(const std::string& html) {
  std::string joined;
  std::istringstream lines{html};
  bool isInRow = false;
  for (std::string line; std::getline(lines, line);) {
    isInRow = (isInRow || line.starts_with("<tr")) && line != "</tr>";
    const bool isLoneTag = line.starts_with('<') && line.find('>') + 1 == line.size();
    joined += line + (line == "</tr>" || !(isInRow || isLoneTag) ? "\n" : "");
  }
  return joined;
}

}  // namespace

std::string textOfSheetFile(const std::string& bytes, const std::optional<std::string>& encoding,
                            Host& host) {
  const std::optional<std::string_view> format = detail::sheet::documentFormatOf(bytes);
  const auto html = format ? host.convertToHtml(bytes, *format) : std::nullopt;
  return html ? detail::sheet::textOfSheet(withOneLinePerBlock(*html), std::nullopt)
              : detail::sheet::textOfSheet(bytes, encoding);
}

}  // namespace slr::command
