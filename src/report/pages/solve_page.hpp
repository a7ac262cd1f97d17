#pragma once

#include "analysis/set_origins.hpp"
#include "report/pages/automaton_page.hpp"
#include "report/pages/cautions.hpp"
#include "report/pages/parse_page.hpp"
#include "report/pages/sets_page.hpp"

namespace slr::report {

struct SolveResult {
  /// How the LALR(1) states come from the LR(1) ones.
  struct Merge {
    static constexpr std::size_t mostStates = 2000;

    /// The canonical LR(1) automaton, or nullopt if it has more than `mostStates` states.
    std::optional<LRAutomaton> canonical;
    /// For each LALR(1) state, the LR(1) states that were merged into it.
    std::vector<std::vector<StateNumber>> sources;
  };
  /// A word to parse. If the table cannot be used for parsing, a general parser is used instead.
  struct Word {
    std::string text;
    std::optional<ParseResult> parsed{};
    /// Why the parser was stopped: it would never have terminated, or it exceeded a limit.
    std::optional<Message> stopped{};
  };

  SetsResult sets;
  detail::SetOrigins origins;
  detail::SharedTable table;
  Verdict verdict;
  bool derivesNoWord;
  /// Set only for a method that uses an automaton.
  std::optional<AutomatonResult> automaton{};
  std::optional<Merge> merge{};
  std::vector<Word> words{};
  std::optional<Ambiguity> ambiguity{};
  std::vector<detail::RejectedSentence> rejected{};
};

// The parts of a solution.

/// `letter` starts the names of the item sets.
void writeCollectionSteps(const Page& page, const LRAutomaton& automaton, char letter);
void writeCanonicalSteps(const Page& page, const SolveResult::Merge& merge);
void writeMergedSets(const Page& page, const SolveResult::Merge& merge, const LRAutomaton& merged);
void writeClassVerdict(const Page& page, const Verdict& verdict);

/// Writes the page without its title.
void writeSections(const Page& page, const SolveResult& result);
void writePage(const Page& page, const SolveResult& result);
void writeJson(Output& output, const Subject& subject, const SolveResult& result);

}  // namespace slr::report
