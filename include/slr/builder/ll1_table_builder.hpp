#pragma once

#include <slr/builder/fast_grammar_operation.hpp>
#include <slr/parser/ll1_table.hpp>
#include <slr/parser/shared.hpp>

namespace slr {

class LL1TableBuilder {
 public:
  explicit LL1TableBuilder(Shared<GrammarOperation> operation = FastGrammarOperation{});
  virtual ~LL1TableBuilder() = default;

  /// Puts A → α under FIRST(α), and under FOLLOW(A) if α can vanish. The grammar is not augmented.
  /// Conflicts stay in the table, to be shown; LL1Parser refuses them.
  [[nodiscard]] virtual LL1Table computeTable(const Grammar& grammar) const;

 protected:
  [[nodiscard]] const GrammarOperation& operation() const { return *operation_; }

 private:
  Shared<GrammarOperation> operation_;
};

}  // namespace slr
