#pragma once

#include <algorithm>
#include <slr/builder/lr_automaton.hpp>

#include "builder/fast/set_pool.hpp"

// An automaton in three layers, each shared by many of the next:
//
//   Closure  the items B → • γ that some non-terminals bring in
//   Core     a kernel, its Closure, and the symbols that lead out: an LR(0) state
//   State    a Core, where its symbols lead, and one lookahead set for each Slot
//
// All the closure items of one non-terminal have the same lookaheads, so a state has one Slot for
// each kernel item and one for each non-terminal of its closure. In
//
//   E → E + • T, {$ +}      slot 0      the kernel
//   T → • T * F, {$ + *}    slot 1      the closure, whose heads are T and F
//   T → • F,     {$ + *}    slot 1
//   F → • a,     {$ + *}    slot 2
//
// the state itself is just a core's number, three set numbers and three targets.

namespace slr::detail {

enum class StateId : std::uint32_t {};
enum class CoreId : std::uint32_t {};
enum class ClosureId : std::uint32_t { Empty };
enum class Slot : std::uint32_t {};

struct Closure {
  /// The non-terminals whose rules it holds, as a search in breadth finds them.
  std::vector<SymbolId> heads;
  /// Its rules B → ε, each with the place of B in `heads`.
  std::vector<std::pair<RuleId, std::size_t>> emptyRules;
};

struct Core {
  /// In the course's order.
  std::vector<ItemId> kernel;
  /// An item's place here is its Slot, so that slots do not depend on the order of `kernel`.
  std::vector<ItemId> sortedKernel;
  ClosureId closure = ClosureId::Empty;
  /// Its part of PackedAutomaton::symbols, which is sorted.
  std::uint32_t firstSymbol = 0;
  std::uint32_t symbolCount = 0;

  [[nodiscard]] Slot slotOfKernelItem(ItemId item) const {
    const auto place = std::lower_bound(sortedKernel.begin(), sortedKernel.end(), item);
    return static_cast<Slot>(place - sortedKernel.begin());
  }
  [[nodiscard]] Slot slotOfHead(std::size_t place) const {
    return static_cast<Slot>(kernel.size() + place);
  }
};

struct State {
  CoreId core{};
  std::uint32_t firstTarget = 0;
  std::uint32_t firstLookahead = 0;
};

struct PackedAutomaton {
  /// Throws Error unless the grammar is augmented.
  PackedAutomaton(Grammar augmented, std::size_t stateLimit);

  /// Throws Error if there is no such state.
  [[nodiscard]] StateId checked(StateNumber state) const;
  [[nodiscard]] Item unpack(ItemId item) const;
  CoreId addCore(std::span<const ItemId> kernel);

  [[nodiscard]] const Core& coreOf(StateId state) const { return cores[states[state].core]; }
  [[nodiscard]] std::size_t slotCount(const Core& core) const {
    return core.kernel.size() + closures[core.closure].heads.size();
  }
  [[nodiscard]] SetId lookahead(StateId state, Slot slot) const {
    return lookaheads[states[state].firstLookahead + number(slot)];
  }

  [[nodiscard]] std::span<const SymbolId> symbolsOf(StateId state) const {
    const Core& core = coreOf(state);
    return {symbols.data() + core.firstSymbol, core.symbolCount};
  }
  /// One for each of `symbolsOf(state)`.
  [[nodiscard]] std::span<const StateId> targetsOf(StateId state) const {
    return {targets.data() + states[state].firstTarget, coreOf(state).symbolCount};
  }
  /// `none` if the symbol leads nowhere.
  [[nodiscard]] StateId target(StateId state, SymbolId symbol) const {
    const std::span<const SymbolId> row = symbolsOf(state);
    const auto place = std::lower_bound(row.begin(), row.end(), symbol);
    if (place == row.end() || *place != symbol) return none<StateId>;
    return targetsOf(state)[static_cast<std::size_t>(place - row.begin())];
  }

  /// Calls `visit(item, slot)` for each item of a core, in the course's order.
  template <class Visit>
  void forEachItem(const Core& core, Visit visit) const {
    const IndexedGrammar& indexed = grammar.indexed();
    for (const ItemId item : core.kernel) visit(item, core.slotOfKernelItem(item));
    const std::vector<SymbolId>& heads = closures[core.closure].heads;
    for (std::size_t place = 0; place < heads.size(); ++place) {
      for (const RuleId rule : indexed.rulesFor(heads[place])) {
        visit(indexed.item(rule, 0), core.slotOfHead(place));
      }
    }
  }

  /// Calls `visit(rule, slot)` for each complete item of a core.
  template <class Visit>
  void forEachReduction(const Core& core, Visit visit) const {
    const IndexedGrammar& indexed = grammar.indexed();
    for (std::size_t place = 0; place < core.sortedKernel.size(); ++place) {
      const ItemId item = core.sortedKernel[place];
      if (indexed.next(item) == none<SymbolId>) {
        visit(indexed.ruleOf(item), static_cast<Slot>(place));
      }
    }
    for (const auto& [rule, head] : closures[core.closure].emptyRules) {
      visit(rule, core.slotOfHead(head));
    }
  }

  Grammar grammar;
  std::size_t maxStates;
  SetPool sets;
  IdVector<ClosureId, Closure> closures{1};
  IdVector<CoreId, Core> cores;
  IdVector<StateId, State> states;
  std::vector<SymbolId> symbols;
  std::vector<StateId> targets;
  /// Empty in an LR(0) automaton.
  std::vector<SetId> lookaheads;
};

/// Packs an automaton that is given item by item. Its items are kept as they are, right or wrong,
/// so each state's are all taken for its kernel.
std::shared_ptr<const PackedAutomaton> pack(const Grammar& grammar,
                                            const std::vector<ItemSet>& states,
                                            const std::vector<Transition>& transitions);

}  // namespace slr::detail
