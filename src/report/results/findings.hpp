#pragma once

#include <slr/analysis/conflict_explanation.hpp>
#include <slr/analysis/grammar_check.hpp>

#include "analysis/explain/precedence_advice.hpp"
#include "report/results/subject.hpp"

namespace slr::report {

/// What `slr check` finds.
struct CheckResult {
  explicit CheckResult(const Subject& subject);

  /// One for each of `allMethods`.
  std::vector<Verdict> verdicts;
  /// Of the grammar as written.
  SymbolFaults faults;

  std::vector<std::vector<TerminalSymbol>> sentences;
};

/// What `slr explain` finds of an LR table.
struct ExplainResult {
  ExplainResult(const Subject& subject, std::size_t maxSteps);

  std::vector<ConflictExplanation> explanations;
  detail::PrecedenceAdvice advice;
  /// The advice, as lines of the grammar's file.
  std::vector<std::string> precedenceLines;
};

/// What it finds of an LL(1) table.
struct LL1ExplainResult {
  enum class Cause { LeftRecursion, CommonPrefix, CommonFirst, EmptyRule };
  struct Entry {
    LL1Conflict conflict;
    Cause cause;
  };

  explicit LL1ExplainResult(const Subject& subject);

  std::vector<Entry> entries;
  /// The weakest LR method of which the grammar is, if any is known.
  std::optional<Method> solvedBy;
};

}  // namespace slr::report
