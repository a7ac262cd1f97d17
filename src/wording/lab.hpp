#pragma once

#include "wording/library.hpp"

namespace slr::say {
#include "wording/lab.def"
}  // namespace slr::say
