#pragma once

#include <string_view>

namespace slr::lab {

/// From now on, a trial ends as soon as the library's own code for this task is run, by whatever
/// way.
void forbidBorrowing(std::string_view task);

}  // namespace slr::lab
