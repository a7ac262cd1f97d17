#pragma once

#include <slr/analysis/grammar_check.hpp>

namespace slr::detail {

/// The verdict of a table that is already built by `method`.
Verdict verdictOf(const AnnotatedTable& table, Method method);

}  // namespace slr::detail
