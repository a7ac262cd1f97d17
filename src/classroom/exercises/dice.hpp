#pragma once

#include <cstdint>
#include <random>
#include <utility>

namespace slr::detail {

/// Random numbers that are the same on every platform, unlike those of the standard distributions.
/// Do not draw twice in one expression, because the order of evaluation depends on the compiler.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_{seed} {}

  /// Returns a number from 0 to `count` − 1.
  std::size_t below(std::size_t count) { return static_cast<std::size_t>(engine_() % count); }
  bool oneIn(std::size_t count) { return below(count) == 0; }
  template <class Things>
  auto pick(const Things& things) {
    return things[below(things.size())];
  }
  template <class Things>
  void shuffle(Things& things) {
    for (std::size_t left = things.size(); left > 1; --left)
      std::swap(things[left - 1], things[below(left)]);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace slr::detail
