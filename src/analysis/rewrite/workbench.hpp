#pragma once

#include <slr/analysis/rewrites.hpp>
#include <span>
#include <unordered_map>
#include <unordered_set>

namespace slr::detail {

using Body = std::vector<Symbol>;
using Bodies = std::vector<Body>;

/// A grammar while it is rewritten. It throws LimitExceeded as soon as it grows too large.
class Workbench {
 public:
  Workbench(const Grammar& grammar, const RewriteOptions& options);

  [[nodiscard]] const Bodies& bodiesOf(const Symbol& head) const { return bodies_.at(head); }
  /// Repeated bodies are kept once.
  void setBodies(const NonTerminalSymbol& head, Bodies bodies);
  /// A new non-terminal, whose name and place in the grammar follow those of `origin`.
  NonTerminalSymbol addHead(const NonTerminalSymbol& origin);

  /// Every new body is made here, which bounds the work. `pending` bodies are not stored yet.
  Body join(std::span<const Symbol> start, std::span<const Symbol> end, std::size_t pending);

  /// The result, without the symbols that the rewriting has put out of reach.
  [[nodiscard]] Grammar finish() const;

 private:
  [[noreturn]] void refuse() const;

  Grammar original_;
  std::size_t maxRules_;
  std::size_t ruleCount_;
  std::size_t symbolsWritten_ = 0;
  std::unordered_map<Symbol, Bodies> bodies_;
  std::unordered_map<Symbol, NonTerminalSymbol> rootOf_;
  std::unordered_map<Symbol, std::vector<NonTerminalSymbol>> offspring_;
};

}  // namespace slr::detail
