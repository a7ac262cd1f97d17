#pragma once

#include <bitset>
#include <functional>

#include "parser/lexing/ascii_automaton.hpp"

namespace slr::detail {

using AsciiCharacters = std::bitset<128>;

/// A shortcut past RE2, whose fixed cost for a call is several times that of reading a short token.
/// RE2 still judges the expression, which must be valid.
///
/// Nothing unless the expression is small, and made only of characters, classes, groups, `|` and
/// greedy repetitions. `charactersOf` gives what one character or class matches.
std::optional<AsciiAutomaton> asciiAutomatonOf(
    std::string_view expression,
    const std::function<AsciiCharacters(std::string_view)>& charactersOf);

/// The ASCII characters that one character or class of a valid expression matches, as RE2 says.
AsciiCharacters asciiCharactersOf(std::string_view atom);

}  // namespace slr::detail
