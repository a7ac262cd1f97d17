#pragma once

#include "papers/paper.hpp"

namespace slr::report {

/// Writes a paper as TOML that needs no other file. The grammars are in the course notation with
/// every guess stated, and the words are lists of terminals, so that any release reads the same
/// paper.
std::string tomlOf(const papers::Paper& paper);

}  // namespace slr::report
