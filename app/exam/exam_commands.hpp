#pragma once

#include "command/frame/command.hpp"

namespace slr::app {

command::Entry examSetCommand();
command::Entry examMarkCommand();

}  // namespace slr::app
