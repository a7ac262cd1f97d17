#pragma once

#include "report/pages/solve_page.hpp"

namespace slr::command {

/// Finds the LR(1) states that each state of a LALR(1) automaton comes from.
report::SolveResult::Merge mergeInto(const LRAutomaton& merged);

/// The worked solution for a table of the subject's grammar. `options` are used to parse the words
/// if the table cannot parse them.
report::SolveResult solve(const report::Subject& subject, const detail::SharedTable& table,
                          const std::vector<std::string>& words,
                          const GeneralParserOptions& options = {});

}  // namespace slr::command
