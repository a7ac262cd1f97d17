#pragma once

#include "command/frame/command.hpp"

namespace slr::app {

// `program` is the name by which slr was called.
command::Entry labInitCommand(std::string program);
command::Entry labCheckCommand(std::string program);
command::Entry labMarkCommand(std::string program);
command::Entry labGradescopeCommand(std::string program);

}  // namespace slr::app
