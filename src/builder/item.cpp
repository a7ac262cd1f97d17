#include <ostream>
#include <slr/builder/item.hpp>

#include "grammar/hash.hpp"
#include "grammar/rule_text.hpp"
#include "wording/library.hpp"

namespace slr {

Item::Item(Rule rule, std::size_t dot, std::optional<TerminalSymbol> lookahead)
    : rule_{std::move(rule)}, dot_{dot}, lookahead_{std::move(lookahead)} {
  if (dot_ > rule_.rhs().size()) throw Error{say::dotOutsideRule(dot_, rule_)};
}

std::optional<Symbol> Item::nextSymbol() const {
  if (isComplete()) return std::nullopt;
  return rule_.rhs()[dot_];
}

std::optional<NonTerminalSymbol> Item::nextNonTerminal() const {
  if (isComplete()) return std::nullopt;
  return rule_.rhs()[dot_].asNonTerminal();
}

std::vector<Symbol> Item::rest() const {
  return {rule_.rhs().begin() + static_cast<std::ptrdiff_t>(dot_), rule_.rhs().end()};
}

Item Item::advanced() const {
  if (isComplete()) throw Error{say::noSymbolAfterDot(*this)};
  return {rule_, dot_ + 1, lookahead_};
}

std::string Item::toString() const {
  const std::string text = detail::ruleText(rule_, dot_);
  return lookahead_ ? fmt::format("[{}, {}]", text, *lookahead_) : text;
}

std::size_t Item::hash() const {
  return detail::mix(detail::mix(rule_.hash(), dot_),
                     lookahead_ ? std::hash<Symbol>{}(*lookahead_) : 0);
}

std::ostream& operator<<(std::ostream& stream, const Item& item) {
  return stream << item.toString();
}

}  // namespace slr
