#pragma once

#include "wording/phrase.hpp"

namespace slr::say {
#include "wording/paper.def"
}  // namespace slr::say
