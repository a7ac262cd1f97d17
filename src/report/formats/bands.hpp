#pragma once

#include "report/model/document.hpp"

namespace slr::report {

/// A table, or some columns of a grid, that fits a width. No cell has more than one line.
struct Band {
  /// Which columns of the table it has.
  std::vector<std::size_t> columns;
  std::vector<std::size_t> widths;
  /// With `firstColumn` counted in the band.
  std::vector<Table::Group> groups;
  Row header;
  std::vector<Row> rows;

  [[nodiscard]] bool startsGroup(std::size_t column) const;
  [[nodiscard]] std::size_t endOf(const Table::Group& group) const {
    return &group == &groups.back() ? columns.size() : (&group + 1)->firstColumn;
  }
};

/// Cuts a grid into bands that each repeat its first column, or wraps another table's cells.
/// `gap` is the room between two columns.
std::vector<Band> fit(const Table& table, std::size_t width, std::size_t gap);

}  // namespace slr::report
