#include <slr/parser/numbered_listener.hpp>

#include "grammar/indexed_grammar.hpp"

namespace slr::detail {

MoveNumbers::MoveNumbers(Grammar grammar)
    : grammar_{std::move(grammar)}, heard_(grammar_.rules().size()) {}

std::optional<MoveId> MoveNumbers::of(const TerminalSymbol& terminal) const {
  const SymbolId id = grammar_.indexed().find(terminal);
  if (id == none<SymbolId> || id == endMarkerId) return std::nullopt;
  return static_cast<MoveId>(number(id) - 1);
}

std::optional<MoveId> MoveNumbers::of(const Rule& rule) const {
  const std::optional<std::size_t> index = grammar_.find(rule);
  if (!index) return std::nullopt;
  return static_cast<MoveId>(grammar_.terminals().size() + *index);
}

bool MoveNumbers::isHeard(const Rule& rule) const {
  const std::optional<std::size_t> index = grammar_.find(rule);
  return !index || heard_[*index];
}

}  // namespace slr::detail
