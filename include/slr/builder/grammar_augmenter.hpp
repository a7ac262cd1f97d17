#pragma once

#include <slr/grammar/grammar.hpp>

namespace slr {

class GrammarAugmenter {
 public:
  virtual ~GrammarAugmenter() = default;

  /// The grammar with a new start symbol S', whose only rule S' → S comes first. The place of a
  /// rule in the result is thus its number: 0 for the new one, and the others from 1.
  [[nodiscard]] virtual Grammar augment(const Grammar& grammar) const;
};

}  // namespace slr
