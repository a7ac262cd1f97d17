#pragma once

#include <slr/parser/slr_parser.hpp>

#include "checks/implementation.hpp"

namespace slr::lab {

/// Lends a table to a parser that does not outlive it.
inline Shared<AnalysisTable> borrowed(const AnalysisTable& table) {
  return std::shared_ptr<const AnalysisTable>{std::shared_ptr<void>{}, &table};
}

/// The library's parser, behind the lab's function.
inline std::vector<Rule> parseShowing(const AnalysisTable& table, std::string_view word,
                                      const Show& show) {
  SLRParser parser{borrowed(table)};
  parser.setObserver([&](const ParseStep& step) {
    show(step.stack, {step.derivation.begin(), step.derivation.end()});
  });
  return parser.parse(word);
}

}  // namespace slr::lab
