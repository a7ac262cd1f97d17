#pragma once

// A line ends with `\n`, `\r\n` or `\r`.

#include <set>
#include <slr/text/position.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace slr::detail {

/// The line and column of the byte at `offset`.
Position positionOf(std::string_view text, std::size_t offset);
/// The line with this number, without its line break.
std::string_view lineOf(std::string_view text, int line);
/// The lines of a text, without their line breaks.
std::vector<std::string_view> splitLines(std::string_view text);
/// The offset just after the first line break at or after `from`, or npos if there is none.
std::size_t nextLine(std::string_view text, std::size_t from);
/// Formats line numbers as ranges, such as `1-3, 7`. A long list is cut short.
std::string rangesOf(const std::set<int>& lines);

}  // namespace slr::detail
