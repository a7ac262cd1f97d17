#pragma once

#include <optional>
#include <slr/grammar/rule.hpp>
#include <string>

namespace slr::detail {

/// A rule as the lab sheet prints it, or an item if `dot` is given.
std::string ruleText(const Rule& rule, std::optional<std::size_t> dot);

}  // namespace slr::detail
