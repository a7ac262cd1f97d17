#pragma once

#include <slr/analysis/rewrites.hpp>

namespace slr::detail {

/// Writes the bodies of each non-terminal in its place, and drops its rules. A rule keeps its level
/// of precedence; one that had none takes that of what is written into it. Throws Error for the
/// start symbol, or one that would have to be written into itself.
Grammar inlined(const Grammar& grammar, const std::vector<NonTerminalSymbol>& symbols,
                const RewriteOptions& options);

/// An LL(1) grammar of the same language, if one is found. Otherwise the grammar without useless
/// symbols, left recursion and common prefixes. Throws Error if the grammar is not LL(1) already,
/// and its language is empty.
Grammar towardsLL1(const Grammar& grammar, const RewriteOptions& options);

}  // namespace slr::detail
