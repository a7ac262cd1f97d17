#pragma once

#include "wording/phrase.hpp"

namespace slr::say {
#include "wording/sheet.def"
}  // namespace slr::say
