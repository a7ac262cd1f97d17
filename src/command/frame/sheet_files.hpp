#pragma once

#include "command/frame/host.hpp"

namespace slr::command {

/// The text of an answer sheet, in UTF-8. A Word or OpenDocument file is converted with pandoc.
/// Throws Error, saying what to hand in instead, if the file has no text that can be read.
std::string textOfSheetFile(const std::string& bytes, const std::optional<std::string>& encoding,
                            Host& host);

}  // namespace slr::command
