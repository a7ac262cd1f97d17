#pragma once

#include <cstdint>
#include <random>
#include <slr/builder/item_set.hpp>
#include <slr/grammar/grammar.hpp>

namespace slr::lab {

/// Reads "E -> E + T | T; T -> a": blanks between all symbols, and ε for nothing.
Grammar grammarOf(std::string_view text);
/// Reads "E -> E + . T", or with a lookahead "E -> E + . T , $"; several with "; " between them.
ItemSet itemsOf(std::string_view text, const Grammar& grammar);
/// Reads "a b ε".
SymbolSet terminalsOf(std::string_view text);

/// As the course writes them. A symbol whose case belies its kind is written `'A'` or `<a>`, and a
/// long rule only near its ends or its dot.
std::string written(const Rule& rule);
std::string written(const Item& item);
std::string written(const Symbol& symbol);
/// In the order of the rules.
std::vector<std::string> linesOf(const Grammar& grammar);

bool hasEmptyRule(const Grammar& grammar);

/// The lab sheet's grammar, and those of the two corrected exercises.
Grammar expressions();
Grammar exercise1();
Grammar exercise2();

/// That of SLR_LAB_SEED, or 1.
std::uint32_t labSeed();

/// A small grammar without repeated rules. It may have useless symbols. The same generator gives
/// the same grammars on every system.
Grammar randomGrammar(std::mt19937& random);

/// The classic traps, and `count` random grammars. None has a useless symbol, on which books
/// differ. Those with an empty rule come last, so that a failure shows ε only if ε is its cause.
std::vector<Grammar> trapsAndRandom(std::size_t count);

/// A few traps in which names and order can do most harm, and one random grammar.
std::vector<Grammar> grammarsToDisguise();
/// Each is the last one again, or nearly: only all of its rules and its start symbol tell it apart.
std::vector<Grammar> nearTwins();

/// The grammars that are one cut smaller. None has a useless symbol, or brings in a first ε or
/// a first circle, which would distract from the fault.
std::vector<Grammar> smallerThan(const Grammar& grammar);

}  // namespace slr::lab
