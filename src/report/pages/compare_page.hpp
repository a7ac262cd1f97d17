#pragma once

#include <slr/analysis/comparison.hpp>

#include "report/pages/page.hpp"

namespace slr::report {

/// Of the page's grammar and another.
struct CompareResult {
  Subject other;
  Comparison comparison;
  /// The limit of steps ended it before the length that was asked for.
  bool isCutShort;
};

void writePage(const Page& page, const CompareResult& result);
void writeJson(Output& output, const Subject& subject, const CompareResult& result);

}  // namespace slr::report
