#pragma once

#include <slr/parser/token.hpp>

namespace slr::detail {

Token madeUpToken(int kind, Position position);

}  // namespace slr::detail
