#pragma once

#include "report/papers/paper_page.hpp"

namespace slr::report {

/// Writes the answer to one question that slr marks, and nothing else. `showsSteps` adds where the
/// members of the sets come from, and how the item sets are found.
void writeWorkedAnswer(const Page& page, SheetPart part, const PaperResult::Entry& entry,
                       bool showsSteps);

}  // namespace slr::report
