#pragma once

#include "wording/phrase.hpp"

namespace slr::say {
#include "wording/library.def"
}  // namespace slr::say
