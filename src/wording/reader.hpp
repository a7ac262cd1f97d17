#pragma once

#include "wording/library.hpp"

namespace slr::say {
#include "wording/reader.def"
}  // namespace slr::say
