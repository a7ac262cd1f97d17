#pragma once

#include "reader/course/passes.hpp"

namespace slr::detail::course {

/// A line taken apart at its arrow.
struct RuleLine {
  std::optional<Piece> number;
  /// What stands between the number and the arrow.
  Pieces left;
  std::optional<Piece> arrow;
  /// What follows the arrow; or all but the number, if there is none.
  Pieces right;
};

/// Finds the arrows. In a file that has none, the usual one of `:`, `=` and `:=` is made one.
/// The result refers to `lines`.
std::vector<RuleLine> findArrows(std::vector<Line>& lines);

/// Whether a word is a rule's number after a letter, such as `r2` or `P2`.
bool isRuleName(std::string_view word);

/// The head that these pieces spell, if they spell one.
std::optional<Piece> asHead(Pieces pieces);

}  // namespace slr::detail::course
