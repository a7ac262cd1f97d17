#include "builder/fast/packed_automaton.hpp"

#include <map>
#include <slr/builder/lr_automaton_builder.hpp>

#include "wording/library.hpp"

namespace slr::detail {
namespace {

void packItems(PackedAutomaton& packed, const ItemSet& items, bool withLookaheads) {
  const IndexedGrammar& indexed = packed.grammar.indexed();
  std::vector<ItemId> kernel;
  std::map<ItemId, std::vector<SymbolId>> lookaheads;
  for (const Item& item : items) {
    if (item.lookahead().has_value() != withLookaheads) throw Error{say::mixedItems()};
    const auto rule = static_cast<RuleId>(packed.grammar.indexOf(item.rule()));
    const auto [entry, isNew] = lookaheads.try_emplace(indexed.item(rule, item.dot()));
    if (isNew) kernel.push_back(entry->first);
    if (withLookaheads) entry->second.push_back(indexed.idOf(*item.lookahead()));
  }
  packed.states.add({.core = packed.addCore(kernel),
                     .firstLookahead = static_cast<std::uint32_t>(packed.lookaheads.size())});
  for (const auto& [item, terminals] : lookaheads) {
    if (withLookaheads) packed.lookaheads.push_back(packed.sets.setOf(terminals));
  }
}

void packTransitions(PackedAutomaton& packed, const std::vector<Transition>& transitions) {
  IdVector<StateId, std::map<SymbolId, StateId>> rows(packed.states.size());
  for (const auto& [from, symbol, to] : transitions) {
    const StateId target = packed.checked(to);
    const auto entry =
        rows[packed.checked(from)].try_emplace(packed.grammar.indexed().idOf(symbol), target).first;
    if (entry->second != target) throw Error{say::twoTransitions(from, symbol)};
  }
  for (const StateId id : rows.ids()) {
    State& state = packed.states[id];
    state.firstTarget = static_cast<std::uint32_t>(packed.targets.size());
    packed.cores[state.core].firstSymbol = state.firstTarget;
    packed.cores[state.core].symbolCount = static_cast<std::uint32_t>(rows[id].size());
    for (const auto& [symbol, target] : rows[id]) {
      packed.symbols.push_back(symbol);
      packed.targets.push_back(target);
    }
  }
}

}  // namespace

PackedAutomaton::PackedAutomaton(Grammar augmented, std::size_t stateLimit)
    : grammar{std::move(augmented)}, maxStates{stateLimit} {
  static_cast<void>(grammar.startRule());
}

StateId PackedAutomaton::checked(StateNumber state) const {
  if (state < 0 || number(state) >= states.size()) throw Error{say::noSuchState(state)};
  return static_cast<StateId>(state);
}

Item PackedAutomaton::unpack(ItemId item) const {
  return {grammar.rules()[number(grammar.indexed().ruleOf(item))], grammar.indexed().dotOf(item)};
}

CoreId PackedAutomaton::addCore(std::span<const ItemId> kernel) {
  Core core{{kernel.begin(), kernel.end()}, {kernel.begin(), kernel.end()}};
  std::sort(core.sortedKernel.begin(), core.sortedKernel.end());
  return cores.add(std::move(core));
}

std::shared_ptr<const PackedAutomaton> pack(const Grammar& grammar,
                                            const std::vector<ItemSet>& states,
                                            const std::vector<Transition>& transitions) {
  if (states.empty()) throw Error{say::noSuchState(0)};
  const auto packed = std::make_shared<PackedAutomaton>(grammar, AutomatonOptions{}.maxStates);
  const bool withLookaheads = !states.front().empty() && states.front()[0].lookahead();
  for (const ItemSet& items : states) packItems(*packed, items, withLookaheads);
  packTransitions(*packed, transitions);
  return packed;
}

}  // namespace slr::detail
