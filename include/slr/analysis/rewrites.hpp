#pragma once

#include <slr/grammar/grammar.hpp>

namespace slr {

// Each rewrite keeps the language, and returns the grammar as it is if there is nothing to do.

struct RewriteOptions {
  /// A rewrite that would make more rules than this throws LimitExceeded.
  std::size_t maxRules = 100'000;
};

/// Without the unproductive and the unreachable symbols. Throws Error if the language is empty.
Grammar removeUselessSymbols(const Grammar& grammar);

/// A → A α | β becomes A → β A' and A' → α A' | ε. Indirect and hidden recursion go too, and so do
/// the precedences, which are about the old rules. Throws Error if there is recursion to remove
/// and the language is empty.
Grammar removeLeftRecursion(const Grammar& grammar, const RewriteOptions& options = {});

/// A → α β | α γ becomes A → α A' and A' → β | γ. The precedences are dropped.
Grammar leftFactor(const Grammar& grammar, const RewriteOptions& options = {});

}  // namespace slr
