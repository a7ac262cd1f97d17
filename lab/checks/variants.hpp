#pragma once

// The same grammars, written in ways on which a step must not depend; and grammars of any size.

#include <functional>
#include <slr/builder/lr_automaton.hpp>
#include <slr/parser/analysis_table.hpp>

#include "checks/grammars.hpp"
#include "wording/lab.hpp"

namespace slr::lab {

/// What the other steps may choose, and the library always chooses in one way.
enum class Liberty {
  None,
  /// The name of the new start symbol, and the order of the augmented grammar's rules.
  Augmentation,
  /// The numbers of the states, and the order of items and of columns.
  Order,
};

/// That which the stand-ins and the checks take in this process.
Liberty& liberty();

// Each gives its argument back unless the liberty is taken.
Grammar freelyWritten(const Grammar& augmented);
/// In another order at each call.
ItemSet freelyOrdered(const ItemSet& items);
LRAutomaton freelyNumbered(const LRAutomaton& automaton);
AnalysisTable freelyNumbered(const AnalysisTable& table);

/// One assumption that a step may not make.
struct Disguise {
  std::function<Grammar(const Grammar&)> apply;
  Liberty liberty;
  /// For a step that passes on a grammar, and fails on it in this disguise.
  const detail::Phrase* hint;
};

const std::vector<Disguise>& disguises();

/// Grammars that grow in one respect.
struct Family {
  std::function<Grammar(std::size_t)> make;
  std::size_t size;
  /// What is counted.
  const detail::Phrase* measure;
};

// The sizes are a little over 64 or 256, and small enough for a slow but right step.
Family manyTerminals(std::size_t size = 70);
Family manyNonTerminals();
Family longRule();
/// In the order that takes FIRST, or else FOLLOW, most passes.
Family longChain(std::size_t size, bool isForFollow);

/// All the things, or of many only the first, the last two and one between.
template <class Thing>
std::vector<Thing> sampleOf(const std::vector<Thing>& things) {
  constexpr std::size_t most = 24;
  if (things.size() <= most) return things;
  return {things.front(), things[things.size() / 2], things[things.size() - 2], things.back()};
}

}  // namespace slr::lab
