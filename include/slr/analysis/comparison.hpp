#pragma once

#include <optional>
#include <slr/builder/lr_automaton_builder.hpp>
#include <slr/parser/parse_tree.hpp>
#include <vector>

namespace slr {

struct CompareOptions {
  /// The longest words to compare. It is taken to be at most `mostLength`.
  std::size_t length = 20;
  /// The comparison ends at the last length that fits in these.
  std::size_t maxSteps = 3'000'000;
  /// For the parser that finds the tree.
  AutomatonOptions automaton{};

  static constexpr std::size_t mostLength = 200;
};

/// What has been shown of two languages. In general, their equality cannot be decided.
struct Comparison {
  enum class Verdict {
    Different,
    SameRules,        ///< Equivalent: the rules differ only by names, order and repetition.
    SameFiniteWords,  ///< Equivalent: both languages are finite, and all their words were compared.
    SameUpTo,         ///< Nothing is known of words longer than `length`.
  };
  struct Difference {
    /// A shortest one.
    std::vector<TerminalSymbol> word;
    bool isInFirst;
    /// In the grammar that has the word.
    ParseTree tree;
  };

  Verdict verdict;
  /// The length up to which words were compared.
  std::size_t length = 0;
  std::optional<Difference> difference{};
};

/// Terminals are matched by name, and precedence plays no part. Throws LimitExceeded if not even
/// the empty word can be compared.
Comparison compareLanguages(const Grammar& first, const Grammar& second,
                            const CompareOptions& options = {});

}  // namespace slr
