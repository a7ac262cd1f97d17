#pragma once

#include "report/model/document.hpp"

namespace slr::report {

/// Room to write an answer by hand, as wide as the page. `pageColumns` is the number of characters
/// on a line.
std::string latexOfSpace(const AnswerSpace& space, std::size_t pageColumns);

}  // namespace slr::report
