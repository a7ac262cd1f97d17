#pragma once

#include "command/frame/command.hpp"

namespace slr::web {

/// `decode FILE [--encoding NAME]` writes a file in UTF-8, as the reader takes it, for the editor.
command::Entry decodeCommand();

}  // namespace slr::web
