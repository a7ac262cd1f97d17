#pragma once

#include <string>
#include <string_view>

#include "report/json/object_writer.hpp"

namespace slr::web {

/// What the JavaScript side answers: bytes, or why it could not do what was asked.
struct Answer {
  bool failed;
  std::string bytes;
};

/// The one way out of the module. ../src/engine/protocol.ts lists the messages.
Answer send(const report::Json& message, std::string_view payload = {});

}  // namespace slr::web
