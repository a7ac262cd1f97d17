#pragma once

#include <charconv>
#include <optional>
#include <string_view>

namespace slr::detail {

/// The value of a text that consists of digits, unless it is too large.
inline std::optional<std::size_t> wholeNumberIn(std::string_view text) {
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return number;
}

}  // namespace slr::detail
