#pragma once

#include <cstdint>

namespace slr::detail {

/// Folds `value` into the hash `seed`. The order of the values matters.
constexpr std::uint64_t mix(std::uint64_t seed, std::uint64_t value) {
  const std::uint64_t product = (seed ^ value) * 0x9E3779B97F4A7C15ULL + 1;
  return product ^ (product >> 29U);
}

}  // namespace slr::detail
