#pragma once

#include "command/frame/command.hpp"

namespace slr::web {

/// `practise FILE` describes the questions of a paper, or those that suit a grammar.
/// `practise FILE ANSWERS --question 1.3` marks one of them on an answer file.
command::Entry practiseCommand();

}  // namespace slr::web
