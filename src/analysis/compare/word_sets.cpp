#include "analysis/compare/word_sets.hpp"

#include <algorithm>

namespace slr::detail {
namespace {

std::uint64_t keyOfPair(WordSetId one, WordSetId other) {
  return std::uint64_t{number(one)} << 32U | number(other);
}

}  // namespace

WordSetId WordSets::make(Branches branches) {
  budget_.spend(branches.size());
  const auto [place, isNew] = ids_.try_emplace(branches);
  if (isNew) place->second = nodes_.add(std::move(branches));
  return place->second;
}

std::map<LetterId, std::pair<WordSetId, WordSetId>> WordSets::sideBySide(WordSetId one,
                                                                         WordSetId other) const {
  std::map<LetterId, std::pair<WordSetId, WordSetId>> both;
  for (const auto& [letter, rest] : nodes_[one]) both[letter].first = rest;
  for (const auto& [letter, rest] : nodes_[other]) both[letter].second = rest;
  return both;
}

// NOLINTBEGIN(misc-no-recursion): these go only as deep as a word is long.
WordSetId WordSets::unite(WordSetId one, WordSetId other) {
  if (one > other) std::swap(one, other);
  if (one == WordSetId::Empty || one == other) return other;
  if (const auto known = unions_.find(keyOfPair(one, other)); known != unions_.end())
    return known->second;
  Branches branches;
  for (const auto& [letter, rests] : sideBySide(one, other))
    branches.emplace_back(letter, unite(rests.first, rests.second));
  return unions_[keyOfPair(one, other)] = make(std::move(branches));
}

WordSetId WordSets::concatenate(WordSetId starts, WordSetId ends) {
  if (starts == WordSetId::Empty || ends == WordSetId::Empty) return WordSetId::Empty;
  if (starts == WordSetId::EmptyWord) return ends;
  if (ends == WordSetId::EmptyWord) return starts;
  if (const auto known = concatenations_.find(keyOfPair(starts, ends));
      known != concatenations_.end())
    return known->second;
  Branches branches = nodes_[starts];
  for (auto& [letter, rest] : branches) rest = concatenate(rest, ends);
  return concatenations_[keyOfPair(starts, ends)] = make(std::move(branches));
}
// NOLINTEND(misc-no-recursion)

std::pair<std::vector<LetterId>, bool> WordSets::tellApart(WordSetId one, WordSetId other) const {
  std::vector<LetterId> word;
  while (one != WordSetId::EmptyWord && other != WordSetId::EmptyWord) {
    const auto both = sideBySide(one, other);
    const auto& [letter, rests] = *std::ranges::find_if(
        both, [](const auto& branch) { return branch.second.first != branch.second.second; });
    word.push_back(letter);
    std::tie(one, other) = rests;
  }
  return {word, one == WordSetId::EmptyWord};
}

}  // namespace slr::detail
