#pragma once

#include "analysis/set_origins.hpp"
#include "report/pages/page.hpp"

namespace slr::report {

// Each writes a table that gives the rule that adds each element to a set.
void writeFirstOrigins(const Page& page, const detail::SetOrigins& origins);
void writeFollowOrigins(const Page& page, const detail::SetOrigins& origins);

}  // namespace slr::report
