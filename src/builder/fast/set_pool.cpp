#include "builder/fast/set_pool.hpp"

#include <array>
#include <bit>

namespace slr::detail {
namespace {

constexpr unsigned wordBits = 32;

std::size_t indexOf(std::uint64_t word) { return word >> wordBits; }
std::uint32_t bitsOf(std::uint64_t word) { return static_cast<std::uint32_t>(word); }
std::uint64_t wordOf(SymbolId terminal) {
  const std::uint64_t value = number(terminal);
  return (value / wordBits) << wordBits | std::uint64_t{1} << (value % wordBits);
}

}  // namespace

SetPool::SetPool() { sets_.intern({}); }

SetId SetPool::singleton(SymbolId terminal) {
  const std::array words{wordOf(terminal)};
  return sets_.intern(words).id;
}

SetId SetPool::setOf(std::span<const SymbolId> terminals) {
  scratch_.clear();
  for (const SymbolId terminal : terminals) gather(wordOf(terminal));
  return internGathered();
}

SetId SetPool::uniteAll(std::span<const SetId> sets) {
  if (sets.size() <= 1) return sets.empty() ? SetId::Empty : sets.front();
  scratch_.clear();
  for (const SetId set : sets) {
    for (const Word word : sets_[set]) gather(word);
  }
  return internGathered();
}

SetId SetPool::computeUnion(SetId one, SetId other) { return uniteAll(std::array{one, other}); }

SetId SetPool::computeIntersection(SetId one, SetId other) {
  scratch_.clear();
  const std::span<const Word> words = sets_[other];
  auto match = words.begin();
  for (const Word word : sets_[one]) {
    while (match != words.end() && indexOf(*match) < indexOf(word)) ++match;
    if (match == words.end()) break;
    if (indexOf(*match) == indexOf(word) && bitsOf(*match & word) != 0) {
      scratch_.push_back(*match & word);
    }
  }
  return sets_.intern(scratch_).id;
}

inline void SetPool::gather(Word word) {
  const std::size_t index = indexOf(word);
  if (index >= gatheredBits_.size()) gatheredBits_.resize(index + 1);
  if (gatheredBits_[index] == 0) scratch_.push_back(word);
  gatheredBits_[index] |= bitsOf(word);
}

SetId SetPool::internGathered() {
  if (!std::is_sorted(scratch_.begin(), scratch_.end()))
    std::sort(scratch_.begin(), scratch_.end());
  for (Word& word : scratch_) word |= std::exchange(gatheredBits_[indexOf(word)], 0);
  return sets_.intern(scratch_).id;
}

SetId SetPool::remember(Cache& cache, CacheLine line) const {
  if (++cache.misses > cache.lines.size() && cache.lines.size() < 8 * sets_.size()) {
    for (const CacheLine& known :
         std::exchange(cache.lines, std::vector<CacheLine>(4 * cache.lines.size())))
      lineOf(cache, known.one, known.other) = known;
  }
  lineOf(cache, line.one, line.other) = line;
  return line.result;
}

bool SetPool::contains(SetId set, SymbolId terminal) const {
  const Word wanted = wordOf(terminal);
  const std::span<const Word> words = sets_[set];
  const auto word = std::lower_bound(words.begin(), words.end(), wanted - bitsOf(wanted));
  return word != words.end() && indexOf(*word) == indexOf(wanted) && bitsOf(*word & wanted) != 0;
}

std::size_t SetPool::sizeOf(SetId set) const {
  std::size_t size = 0;
  for (const Word word : sets_[set]) size += static_cast<std::size_t>(std::popcount(bitsOf(word)));
  return size;
}

std::vector<SymbolId> SetPool::elements(SetId set) const {
  std::vector<SymbolId> terminals;
  for (const Word word : sets_[set]) {
    for (std::uint32_t bits = bitsOf(word); bits != 0; bits &= bits - 1) {
      terminals.push_back(static_cast<SymbolId>(indexOf(word) * wordBits +
                                                static_cast<std::size_t>(std::countr_zero(bits))));
    }
  }
  return terminals;
}

}  // namespace slr::detail
