#pragma once

#include <map>

#include "report/formats/formats.hpp"
#include "report/json/object_writer.hpp"

namespace slr::web {

/// Which part of a large block is wanted, by its first row and column; and which cell of a grid.
struct Window {
  std::size_t row = 0;
  std::size_t column = 0;
  std::optional<report::Replay::Cell> cell{};
  /// Whether the lines after "… and N more" are wanted.
  bool isUnfolded = false;
};

/// By the number of the block.
using Windows = std::map<std::size_t, Window>;

/// A document whose blocks become JSON, as ../src/engine/blocks.ts describes it. Of a large block,
/// only the part in its window is ever made. `finish` hands them to `show`.
std::unique_ptr<report::Document> screenDocument(const report::RenderOptions& options,
                                                 Windows windows,
                                                 std::function<void(report::Json)> show);

report::Json jsonOf(const report::Text& text);
report::Json textsOf(const std::vector<report::Text>& texts, std::size_t first = 0,
                     std::size_t end = SIZE_MAX);

}  // namespace slr::web
