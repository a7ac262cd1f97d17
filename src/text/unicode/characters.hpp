#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace slr::detail {

using Characters = std::u32string_view;

/// Decodes valid UTF-8 into characters.
std::u32string toCodePoints(std::string_view text);
std::string toUtf8(std::u32string_view text);
void appendUtf8(std::string& text, char32_t character);

bool isValidUtf8(std::string_view bytes);
/// Unicode's form NFC, in which é is one character.
std::string composed(std::string_view text);

/// The plain character for one that a slide or a word processor substitutes: ' for ’, * for ∗, S
/// for 𝑆. Any other character is returned unchanged.
char32_t plainForm(char32_t character);
/// Other spellings of a text, which are read as that text in a grammar.
std::vector<std::string> lookalikesOf(std::string_view text);

/// Whether a character is whitespace of any width, or is invisible.
bool isBlank(char32_t character);
/// A letter of any script, a digit or `_`. ε and λ are excluded, since each is a symbol by itself.
bool isWordCharacter(char32_t character);
bool isCapital(char32_t character);
/// An ordinary, subscript or superscript digit.
bool isDigit(char32_t character);
/// The text without the whitespace around it.
Characters trimmed(Characters text);
std::string withoutBlanksAround(std::string_view text);
bool isLatinLetter(char32_t character);
/// The letters A to Z, in either case, at the start of a text.
Characters lettersAt(Characters text);
/// Converts the letters A to Z to lower case.
std::string inSmallLetters(std::string text);
/// The words of a text, in lower case and without accents or apostrophes, for comparing names. Only
/// the part of the text that is valid UTF-8 is read.
std::vector<std::string> foldedWordsOf(std::string_view text);

inline bool isOneOf(char32_t character, Characters characters) {
  return characters.find(character) != Characters::npos;
}

/// Whether `word` is in the list `words`, in which every word has a space on each side.
inline bool isAmong(std::string_view word, std::string_view words) {
  if (word.empty() || word.find(' ') != std::string_view::npos) return false;
  for (std::size_t place = 0; (place = words.find(word, place + 1)) != std::string_view::npos;) {
    if (words[place - 1] == ' ' && words[place + word.size()] == ' ') return true;
  }
  return false;
}

}  // namespace slr::detail
