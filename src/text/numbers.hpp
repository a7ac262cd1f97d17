#pragma once

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace slr::detail {

/// The value of a text that consists of digits, unless it is too large.
inline std::optional<std::size_t> wholeNumberIn(std::string_view text) {
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return number;
}

/// The same, with an optional suffix K, M or G for a power of 1024, unless it is more than `most`.
inline std::optional<std::size_t> scaledNumberIn(std::string_view text, std::size_t most) {
  const std::size_t unit = text.empty() ? 0 : std::string_view{"KMG"}.find(text.back()) + 1;
  const std::optional<std::size_t> value =
      wholeNumberIn(text.substr(0, text.size() - (unit > 0 ? 1 : 0)));
  if (!value || *value > most >> (10 * unit)) return std::nullopt;
  return *value << (10 * unit);
}

/// The value of a text such as `2`, `1.5` or `1,5`.
inline std::optional<double> decimalIn(std::string_view text) {
  const std::size_t point = std::min(text.size(), text.find_first_of(".,"));
  const std::string_view decimals = text.substr(std::min(text.size(), point + 1));
  const auto digits = wholeNumberIn(std::string{text.substr(0, point)} + std::string{decimals});
  if (!digits) return std::nullopt;
  return static_cast<double>(*digits) / std::pow(10, decimals.size());
}

}  // namespace slr::detail
