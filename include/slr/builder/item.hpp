#pragma once

#include <iosfwd>
#include <optional>
#include <slr/grammar/rule.hpp>
#include <string>
#include <vector>

namespace slr {

/// A rule with a dot in it, A → α • β: α is on the stack, and β is still to come.
/// An LR(1) item also has a lookahead, the terminal that must follow.
class Item {
 public:
  /// `dot` is the length of α. Throws Error if the right-hand side is shorter than that.
  Item(Rule rule, std::size_t dot, std::optional<TerminalSymbol> lookahead = std::nullopt);

  [[nodiscard]] const Rule& rule() const { return rule_; }
  [[nodiscard]] std::size_t dot() const { return dot_; }
  [[nodiscard]] const std::optional<TerminalSymbol>& lookahead() const { return lookahead_; }

  /// Whether the dot is at the end.
  [[nodiscard]] bool isComplete() const { return dot_ == rule_.rhs().size(); }
  /// The symbol after the dot, unless the item is complete.
  [[nodiscard]] std::optional<Symbol> nextSymbol() const;
  /// The symbol after the dot, if there is one and it is a non-terminal.
  [[nodiscard]] std::optional<NonTerminalSymbol> nextNonTerminal() const;
  /// β, all the symbols after the dot.
  [[nodiscard]] std::vector<Symbol> rest() const;

  /// The same item with its dot one symbol further. Throws Error if it is complete.
  [[nodiscard]] Item advanced() const;
  /// The same item without its lookahead.
  [[nodiscard]] Item core() const { return {rule_, dot_}; }

  /// `E→E+•T`, or `[E→E+•T, $]`.
  [[nodiscard]] std::string toString() const;
  [[nodiscard]] std::size_t hash() const;

  friend auto operator<=>(const Item&, const Item&) = default;

 private:
  Rule rule_;
  std::size_t dot_;
  std::optional<TerminalSymbol> lookahead_;
};

std::ostream& operator<<(std::ostream& stream, const Item& item);

}  // namespace slr

template <>
struct std::hash<slr::Item> {
  std::size_t operator()(const slr::Item& item) const noexcept { return item.hash(); }
};

template <>
struct fmt::formatter<slr::Item> : slr::detail::TextFormatter {};
