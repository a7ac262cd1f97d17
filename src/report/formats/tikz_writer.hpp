#pragma once

#include "report/drawing/drawing.hpp"

namespace slr::report {

/// A `tikzpicture`, at `scale` times the drawing's size.
std::string toTikz(const Drawing& drawing, double scale);

}  // namespace slr::report
