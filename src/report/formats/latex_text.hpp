#pragma once

#include "report/model/text.hpp"

namespace slr::report {

/// Text for pdflatex with T1 fonts and amssymb. A character that those lack is written `[U+4E2D]`.
/// With `keepsBlanks`, no blank stretches, vanishes or breaks.
std::string escapeLatex(std::string_view text, bool keepsBlanks);

/// The text with each such character replaced already, so that its width is the printed one.
Text printable(const Text& text);

}  // namespace slr::report
