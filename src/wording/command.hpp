#pragma once

#include "wording/phrase.hpp"

namespace slr::say {
#include "wording/command.def"
}  // namespace slr::say
