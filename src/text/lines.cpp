#include "text/lines.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "text/position_counter.hpp"

namespace slr::detail {

Position positionOf(std::string_view text, std::size_t offset) {
  return PositionCounter{text}.at(offset);
}

std::string_view lineOf(std::string_view text, int line) {
  std::size_t start = 0;
  for (int passed = 1; passed < line; ++passed) {
    start = nextLine(text, start);
    if (start == std::string_view::npos) return {};
  }
  text = text.substr(start, nextLine(text, start) - start);
  while (text.ends_with('\n') || text.ends_with('\r')) text.remove_suffix(1);
  return text;
}

std::size_t nextLine(std::string_view text, std::size_t from) {
  const auto end = std::find_if(text.begin() + from, text.end(),
                                [](char byte) { return byte == '\n' || byte == '\r'; });
  if (end == text.end()) return std::string_view::npos;
  const auto offset = static_cast<std::size_t>(end - text.begin());
  return offset + (text.substr(offset).starts_with("\r\n") ? 2 : 1);
}

std::vector<std::string_view> splitLines(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t start = 0; start < text.size(); start = nextLine(text, start))
    lines.push_back(lineOf(text.substr(start), 1));
  return lines;
}

std::string rangesOf(const std::set<int>& lines) {
  constexpr std::size_t longest = 60;
  std::string text;
  for (const int line : lines) {
    const bool starts = !lines.contains(line - 1);
    if (starts && text.size() > longest) return text + "…";
    if (starts) text += fmt::format("{}{}", text.empty() ? "" : ", ", line);
    if (!starts && !lines.contains(line + 1)) text += fmt::format("-{}", line);
  }
  return text;
}

}  // namespace slr::detail
