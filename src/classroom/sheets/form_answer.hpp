#pragma once

#include <slr/classroom/marking.hpp>

namespace slr::detail::sheet {

/// An answer that comes from the fields of a form. The meaning of each field is known, so it does
/// not have to be recognised in the text.
struct FormAnswer {
  enum class Shape {
    Named,  ///< Each row is a name and its value.
    Grid,   ///< The first row is the line of `header`. Each other row is a label, then its cells.
    Steps,  ///< The rows were built by choosing actions or rules. docs/papers.md describes them.
  };
  struct Row {
    /// The line of the sheet that shows the row.
    int line;
    std::vector<std::string> cells;
  };

  Shape shape;
  std::vector<std::string> header{};
  std::vector<Row> rows{};
};

/// Each answer with the part that its question is about.
using FormAnswers = std::vector<std::pair<SheetPart, const FormAnswer*>>;

}  // namespace slr::detail::sheet
