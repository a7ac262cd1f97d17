#include "papers/setting/toml_value.hpp"

#include <fmt/ranges.h>
#include <re2/re2.h>

#include <algorithm>

#include "text/lines.hpp"
#include "text/unicode/characters.hpp"
#include "wording/paper.hpp"

namespace slr::papers {
namespace {

// When toml++ 3.3 and 3.4 test whether a character such as é or « is a space, their behaviour is
// undefined. So those characters are moved to a private use plane while toml++ holds them.
constexpr char32_t privatePlane = 0xF0000;

std::string moved(std::string_view text, char32_t from, char32_t to) {
  std::u32string characters = detail::toCodePoints(text);
  for (char32_t& character : characters) {
    if (character >= from + U'\u00A0' && character <= from + U'\uFEFF')
      character = character - from + to;
  }
  return detail::toUtf8(characters);
}

std::string restored(std::string_view text) { return moved(text, privatePlane, 0); }

Position startOf(const toml::source_region& region) {
  return {static_cast<int>(region.begin.line), static_cast<int>(region.begin.column)};
}

ReadError errorAt(Position position, std::string_view text, const Message& cause) {
  return {cause, position, std::string{detail::lineOf(text, position.line)}};
}

/// The library explains a syntax error in English, and in the terms of its parser. The usual causes
/// get a message of their own.
Message causeOf(const toml::parse_error& error, std::string_view line) {
  const std::string before =
      detail::toUtf8(detail::toCodePoints(line).substr(0, error.source().begin.column));
  for (const auto& [pattern, phrase] : {std::pair{R"(= *\d+,\d)", &say::tomlHasDecimalComma},
                                        {R"(= *(«|“|‘)[^"']*$)", &say::tomlHasCurlyQuotes},
                                        {R"("[^"]*\\[^"]*$)", &say::tomlHasBackslash},
                                        {R"(= *'[^']*\pL'\pL)", &say::tomlHasApostrophe}}) {
    if (RE2::PartialMatch(before, pattern)) return (*phrase)();
  }
  if (line.starts_with("[exercise]")) return say::tomlHasSingleBrackets();
  return error.source().begin.column > detail::toCodePoints(line).size()
             ? say::tomlLineIsUnfinished()
             : say::notToml(restored(error.description()));
}

}  // namespace

Position TomlValue::position() const { return startOf(node_->source()); }

Position TomlValue::positionOf(Position inside) const {
  const std::string contents = string();
  const std::size_t start =
      text_.find(contents, detail::lineOf(text_, position().line).data() - text_.data());
  if (start == std::string_view::npos) return position();
  const Position first = detail::positionOf(text_, start);
  if (first.line > position().line + 1) return position();
  return {first.line + inside.line - 1, inside.column + (inside.line == 1 ? first.column - 1 : 0)};
}

void TomlValue::refuseAt(Position position, const Message& cause) const {
  throw errorAt(position, text_, cause);
}

std::string TomlValue::string() const {
  if (!isString()) refuse(say::expectedString(key_));
  return restored(node_->as_string()->get());
}

bool TomlValue::boolean() const {
  if (!node_->is_boolean()) refuse(say::expectedBoolean(key_));
  return node_->as_boolean()->get();
}

double TomlValue::number(double most) const {
  const double value = node_->is_number() ? node_->value_or(-1.0) : -1;
  if (value >= 0 && value <= most) return value;
  refuse(say::expectedNumber(key_, most));
}

std::uint32_t TomlValue::wholeNumber() const {
  const std::int64_t value = node_->value_exact<std::int64_t>().value_or(-1);
  if (value < 0 || value > UINT32_MAX) refuse(say::expectedWholeNumber(key_, UINT32_MAX));
  return static_cast<std::uint32_t>(value);
}

std::vector<TomlValue> TomlValue::list() const {
  if (!node_->is_array()) return {*this};
  std::vector<TomlValue> elements;
  for (const toml::node& element : *node_->as_array()) elements.emplace_back(element, key_, text_);
  return elements;
}

void TomlValue::expectKeys(const std::vector<std::string_view>& known) const {
  if (!node_->is_table()) refuse(say::expectedTable(key_, known.front()));
  for (const auto& [key, value] : *node_->as_table()) {
    if (std::ranges::count(known, key.str()) == 0)
      refuseAt(startOf(key.source()),
               say::unknownKey(restored(key.str()), fmt::format("{}", fmt::join(known, ", "))));
  }
}

std::optional<TomlValue> TomlValue::find(std::string_view key) const {
  const toml::node* const found = node_->is_table() ? node_->as_table()->get(key) : nullptr;
  if (found == nullptr) return std::nullopt;
  return TomlValue{*found, std::string{key}, text_};
}

TomlValue TomlValue::at(std::string_view key) const {
  if (const std::optional<TomlValue> found = find(key)) return *found;
  refuse(say::missingKey(key));
}

std::string TomlValue::stringAt(std::string_view key) const {
  const std::optional<TomlValue> found = find(key);
  std::string text = found ? found->string() : "";
  // In double quotes, LaTeX's \to and \beta start with the escapes of control characters.
  if (text.find_first_of("\b\f\r\t") != std::string::npos &&
      text_.find(text) == std::string_view::npos)
    found->refuse(say::tomlHasBackslash());
  std::ranges::replace(text, '\t', ' ');
  return text;
}

toml::table parseToml(std::string_view text) try {
  // toml++ recurses once for each part of a key such as a.b.c, without a limit.
  constexpr std::ptrdiff_t mostDots = 10'000;
  if (std::ranges::count(text, '.') > mostDots) throw Error{say::tomlHasTooManyDots(mostDots)};
  return toml::parse(moved(text, 0, privatePlane));
} catch (const toml::parse_error& error) {
  const Position position = startOf(error.source());
  throw errorAt(position, text, causeOf(error, detail::lineOf(text, position.line)));
}

}  // namespace slr::papers
