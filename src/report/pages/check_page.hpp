#pragma once

#include <slr/analysis/grammar_check.hpp>

#include "analysis/merge_effect.hpp"
#include "report/pages/page.hpp"

namespace slr::report {

struct CheckResult {
  /// The least k up to `most`, if there is one.
  struct Lookahead {
    std::size_t most;
    std::optional<std::size_t> lr;
    std::optional<std::size_t> ll;
  };

  /// One for each method.
  std::vector<Verdict> verdicts;
  /// The limit that leaves a verdict unknown.
  std::size_t maxStates;
  /// Of the grammar as written.
  SymbolFaults faults;
  std::vector<std::vector<TerminalSymbol>> sentences;
  bool derivesNoWord;
  detail::MergeEffect mergeEffect;
  std::optional<Lookahead> lookahead{};
};

void writePage(const Page& page, const CheckResult& result);
void writeJson(Output& output, const Subject& subject, const CheckResult& result);

/// Why a grammar is or is not of a class, in one line. The verdict must be known.
Text reasonOf(const Page& page, const Verdict& verdict);

}  // namespace slr::report
