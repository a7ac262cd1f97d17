#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace slr::detail {

/// The characters of valid UTF-8.
std::u32string toCodePoints(std::string_view text);
std::string toUtf8(std::u32string_view text);
void appendUtf8(std::string& text, char32_t character);

bool isValidUtf8(std::string_view bytes);
/// Unicode's form NFC, in which é is one character.
std::string composed(std::string_view text);

/// What a slide or a word processor puts for a plain character: ’ for ', ∗ for *, 𝑆 for S.
/// Any other character is its own plain form.
char32_t plainForm(char32_t character);
/// Other ways to write a text, which read as that text in a grammar.
std::vector<std::string> lookalikesOf(std::string_view text);

/// A blank of any width, none included.
bool isBlank(char32_t character);
/// A letter of any script, a digit or `_`; but not ε or λ, which stand alone.
bool isWordCharacter(char32_t character);
bool isCapital(char32_t character);
/// A digit, on the line or below it.
bool isDigit(char32_t character);

}  // namespace slr::detail
