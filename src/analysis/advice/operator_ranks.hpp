#pragma once

#include <map>
#include <set>
#include <slr/grammar/grammar.hpp>

namespace slr::detail {

/// The places that operators usually have, from the loosest.
enum class Rank {
  Sequence,
  List,
  Assignment,
  Conditional,
  Equivalence,
  Implication,
  Or,
  ExclusiveOr,
  And,
  Not,
  BitOr,
  BitXor,
  BitAnd,
  Equality,
  Order,
  Unknown,
  Shift,
  Sum,
  Product,
  Sign,
  Power,
  Dot,
  Prefix,
  Postfix,
};

Associativity associativityOf(Rank rank);

/// The rank of each terminal that is an operator, by its place in the rules and then by its name.
/// A keyword is none. In `id = E`, `=` is one; in `let id = E in E`, neither `=` nor `in` is.
///
/// A terminal that only ends an operator, as `:` does in `E ? E : E`, has the rank of the whole,
/// unless it is among the `optional`: those before which a rule may also end.
std::map<TerminalSymbol, Rank> rankOperators(const Grammar& grammar,
                                             const std::set<TerminalSymbol>& optional);

}  // namespace slr::detail
