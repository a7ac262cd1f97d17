#pragma once

#include "wording/phrase.hpp"

namespace slr::say {
#define PHRASE(name, english, french) inline constexpr detail::Phrase name{english, french};
#include "wording/library.def"
#undef PHRASE
}  // namespace slr::say
