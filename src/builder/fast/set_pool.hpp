#pragma once

#include "grammar/indexed_grammar.hpp"
#include "grammar/sequence_pool.hpp"

namespace slr::detail {

enum class SetId : std::uint32_t { Empty };

/// Sets of terminals, each kept once and named by a number. The two million LR(1) states of a real
/// grammar use some ten thousand distinct sets, so most unions are answered from a cache.
///
/// A set is a bit set without its empty words: a sorted row of 64-bit numbers, each with the
/// word's index above and its 32 bits below. {1, 2, 70} is (0, 0b110), (2, 0b1000000). A small set
/// thus stays small in a grammar with 50,000 terminals.
class SetPool {
 public:
  SetPool();

  SetId singleton(SymbolId terminal);
  SetId setOf(std::span<const SymbolId> terminals);

  SetId unite(SetId one, SetId other) {
    if (one == other || other == SetId::Empty) return one;
    if (one == SetId::Empty) return other;
    return cached(unions_, one, other, &SetPool::computeUnion);
  }
  SetId uniteAll(std::span<const SetId> sets);
  SetId intersect(SetId one, SetId other) {
    if (one == other) return one;
    if (one == SetId::Empty || other == SetId::Empty) return SetId::Empty;
    return cached(intersections_, one, other, &SetPool::computeIntersection);
  }

  [[nodiscard]] bool contains(SetId set, SymbolId terminal) const;
  [[nodiscard]] std::size_t sizeOf(SetId set) const;
  /// In increasing order.
  [[nodiscard]] std::vector<SymbolId> elements(SetId set) const;
  /// The memory in use, in words.
  [[nodiscard]] std::size_t wordCount() const { return sets_.elementCount(); }

 private:
  using Word = std::uint64_t;
  struct CacheLine {
    SetId one{};
    SetId other{};
    SetId result{};
  };
  using Cache = std::vector<CacheLine>;

  SetId cached(Cache& cache, SetId one, SetId other, SetId (SetPool::*compute)(SetId, SetId)) {
    if (other < one) std::swap(one, other);
    if (cache.size() < 8 * sets_.size()) resize(cache);
    const std::uint64_t hash = mix(std::uint64_t{number(one)} << 32U, number(other));
    CacheLine& line = cache[hash & (cache.size() - 1)];
    if (line.one != one || line.other != other) line = {one, other, (this->*compute)(one, other)};
    return line.result;
  }

  void resize(Cache& cache) const;
  SetId computeUnion(SetId one, SetId other);
  SetId computeIntersection(SetId one, SetId other);
  void gather(Word word);
  SetId internGathered();

  SequencePool<SetId, Word> sets_;
  Cache unions_;
  Cache intersections_;
  std::vector<std::uint32_t> gatheredBits_;  // By word index; all zero between calls.
  std::vector<Word> scratch_;
};

}  // namespace slr::detail
