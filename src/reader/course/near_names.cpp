#include "reader/course/near_names.hpp"

#include <algorithm>

#include "reader/characters.hpp"

namespace slr::detail::course {
namespace {

/// Two names are near if they have one of these in common.
std::vector<std::u32string> keysOf(const std::string& name) {
  constexpr std::size_t shortest = 4;
  constexpr std::size_t longest = 32;
  std::u32string letters = toCodePoints(name);
  if (letters.size() < shortest || letters.size() > longest) return {};
  for (char32_t& letter : letters) letter += letter >= 'A' && letter <= 'Z' ? 'a' - 'A' : 0;

  std::vector<std::u32string> keys{letters};
  // Among names of four letters, too many are one apart: list and last, term and team.
  for (std::size_t place = 0; letters.size() > shortest && place < letters.size(); ++place) {
    if (!isDigit(letters[place])) keys.push_back(std::u32string{letters}.erase(place, 1));
  }
  return keys;
}

}  // namespace

NearNames::NearNames(const std::vector<WrittenRule>& rules) {
  constexpr std::size_t mostTypedRules = 2000;  // A program wrote a longer file.
  if (rules.size() > mostTypedRules) return;
  for (const WrittenRule& rule : rules) {
    for (std::u32string& key : keysOf(rule.head.text))
      heads_.try_emplace(std::move(key), rule.head.text);
  }
}

std::optional<std::string> NearNames::find(const std::string& name) const {
  if (std::none_of(name.begin(), name.end(), [](char byte) { return byte >= 'a' && byte <= 'z'; }))
    return std::nullopt;
  for (const std::u32string& key : keysOf(name)) {
    const auto head = heads_.find(key);
    if (head != heads_.end() && head->second.substr(1) != name.substr(1) + "s") return head->second;
  }
  return std::nullopt;
}

}  // namespace slr::detail::course
