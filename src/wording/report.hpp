#pragma once

#include "wording/phrase.hpp"

namespace slr::say {
#include "wording/report.def"
}  // namespace slr::say
