#include "text/unicode/characters.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <new>

#include "text/utf8.hpp"

namespace slr::detail {
namespace {

struct Lookalike {
  char32_t character;
  char32_t plain;
};

// The last five are the code points that Word uses for characters of the Symbol font.
constexpr std::array<Lookalike, 44> lookalikes{{
    {U'’', '\''},      {U'‘', '\''},   {U'′', '\''},  {U'´', '\''},   {U'ʹ', '\''},
    {U'ʼ', '\''},      {U'“', '"'},    {U'”', '"'},   {U'″', '"'},    {U'∗', '*'},
    {U'−', '-'},       {U'–', '-'},    {U'—', '-'},   {U'‐', '-'},    {U'‑', '-'},
    {U'∣', '|'},       {U'│', '|'},    {U'ϵ', U'ε'},  {U'ɛ', U'ε'},   {U'¦', '|'},
    {U'⎪', '|'},       {U'ǀ', '|'},    {U'❘', '|'},   {U'∊', U'∈'},   {U'ℎ', 'h'},
    {U'Ɛ', U'ε'},      {U'ℇ', U'ε'},   {U'、', ','},  {U'。', '.'},   {U'\u3008', U'⟨'},
    {U'\u3009', U'⟩'}, {U'‹', U'⟨'},   {U'›', U'⟩'},  {U'∶', ':'},    {U'丨', '|'},
    {U'⏐', '|'},       {U'┃', '|'},    {U'─', '-'},   {U'⋯', U'…'},   {0xF0AE, U'→'},
    {0xF0E0, U'→'},    {0xF065, U'ε'}, {0xF07C, '|'}, {0xF0B7, U'•'},
}};

/// The offset from ASCII to the full-width forms used in East Asian text, such as ＋ and （.
constexpr char32_t fullWidthShift = 0xFEE0;

const utf8proc_uint8_t* bytesOf(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

bool isAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 0x80; });
}

std::string mapped(std::string_view text, int options) {
  if (isAscii(text)) return std::string{text};
  utf8proc_uint8_t* bytes = nullptr;
  const auto size = utf8proc_map(bytesOf(text), std::ssize(text), &bytes,
                                 static_cast<utf8proc_option_t>(options | UTF8PROC_STABLE));
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner{bytes, &std::free};
  if (size < 0) throw std::bad_alloc{};  // The text is valid, so nothing else can fail.
  return {bytes, bytes + size};
}

utf8proc_category_t categoryOf(char32_t character) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(character));
}

/// If the text is not UTF-8, this visits the valid prefix and returns false.
template <class Visit>
bool forEachCodePoint(std::string_view text, Visit visit) {
  while (!text.empty()) {
    utf8proc_int32_t character = static_cast<unsigned char>(text.front());
    const auto length =
        character < 0x80 ? 1 : utf8proc_iterate(bytesOf(text), std::ssize(text), &character);
    if (length < 0) return false;
    visit(static_cast<char32_t>(character));
    text.remove_prefix(static_cast<std::size_t>(length));
  }
  return true;
}

}  // namespace

std::u32string toCodePoints(std::string_view text) {
  std::u32string characters;
  forEachCodePoint(text, [&](char32_t character) { characters += character; });
  return characters;
}

void appendUtf8(std::string& text, char32_t character) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data());
  std::for_each_n(bytes.begin(), length, [&](auto byte) { text += static_cast<char>(byte); });
}

std::string toUtf8(std::u32string_view text) {
  std::string bytes;
  for (const char32_t character : text) appendUtf8(bytes, character);
  return bytes;
}

bool isValidUtf8(std::string_view bytes) {
  return forEachCodePoint(bytes, [](char32_t) {});
}

std::string composed(std::string_view text) { return mapped(text, UTF8PROC_COMPOSE); }

char32_t plainForm(char32_t character) {
  if (character < 0x80) return character;
  for (const Lookalike& lookalike : lookalikes) {
    if (lookalike.character == character) return lookalike.plain;
  }
  if (character > fullWidthShift + ' ' && character <= fullWidthShift + '~')
    return character - fullWidthShift;
  const bool isMathematicalLetter = character >= 0x1D400 && character <= 0x1D7FF;
  if (!isMathematicalLetter) return character;
  return toCodePoints(mapped(toUtf8({&character, 1}), UTF8PROC_COMPOSE | UTF8PROC_COMPAT)).front();
}

std::vector<std::string> lookalikesOf(std::string_view text) {
  std::vector<std::string> forms;
  if (!isAscii(text)) forms.push_back(mapped(text, UTF8PROC_DECOMPOSE));
  const std::u32string characters = toCodePoints(text);
  for (const Lookalike& lookalike : lookalikes) {
    if (characters.find(lookalike.plain) == std::u32string::npos) continue;
    std::u32string form = characters;
    std::replace(form.begin(), form.end(), lookalike.plain, lookalike.character);
    forms.push_back(toUtf8(form));
  }
  if (characters.size() == 1 && characters[0] > ' ' && characters[0] <= '~')
    forms.push_back(toUtf8(std::u32string(1, characters[0] + fullWidthShift)));
  return forms;
}

bool isBlank(char32_t character) {
  if (character < 0x80) return isAsciiBlank(static_cast<char>(character));
  return categoryOf(character) == UTF8PROC_CATEGORY_ZS ||
         categoryOf(character) == UTF8PROC_CATEGORY_CF ||
         utf8proc_get_property(static_cast<utf8proc_int32_t>(character))->ignorable != 0;
}

bool isWordCharacter(char32_t character) {
  if (character == U'ε' || character == U'λ') return false;
  const utf8proc_category_t category = categoryOf(character);
  return character == '_' || (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO);
}

bool isCapital(char32_t character) { return categoryOf(character) == UTF8PROC_CATEGORY_LU; }

bool isDigit(char32_t character) {
  return (character >= '0' && character <= '9') || isOneOf(character, U"₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹");
}

Characters trimmed(Characters text) {
  while (!text.empty() && isBlank(text.front())) text.remove_prefix(1);
  while (!text.empty() && isBlank(text.back())) text.remove_suffix(1);
  return text;
}

std::string withoutBlanksAround(std::string_view text) {
  return toUtf8(trimmed(toCodePoints(text)));
}

bool isLatinLetter(char32_t character) {
  return character < 0x80 && isAsciiLetter(static_cast<char>(character));
}

Characters lettersAt(Characters text) {
  const auto end = std::find_if_not(text.begin(), text.end(), isLatinLetter);
  return text.substr(0, static_cast<std::size_t>(end - text.begin()));
}

std::string inSmallLetters(std::string text) {
  for (char& byte : text)
    byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
  return text;
}

std::vector<std::string> foldedWordsOf(std::string_view text) {
  const std::string folded = inSmallLetters(mapped(
      toUtf8(toCodePoints(text)), UTF8PROC_DECOMPOSE | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK));
  std::vector<std::string> words(1);
  for (const char32_t character : toCodePoints(folded)) {
    if (isWordCharacter(character) && character != '_')
      appendUtf8(words.back(), character);
    else if (plainForm(character) != '\'')
      words.emplace_back();
  }
  std::erase(words, "");
  return words;
}

}  // namespace slr::detail
