#pragma once

#include "papers/paper.hpp"
#include "text/markup/csv.hpp"

namespace slr::papers {

/// The students of a class, from a CSV file with their ids and names, or from the grading worksheet
/// of a Moodle assignment.
class Roster {
 public:
  /// Throws Error, with the line where there is one.
  explicit Roster(std::string_view bytes);

  /// In the order of the file. Each id can be used as a file name.
  [[nodiscard]] const std::vector<Student>& students() const { return students_; }
  /// Empty if the file has no column for it.
  [[nodiscard]] std::string groupOf(std::size_t student) const {
    return cellOf(student, columns_.group);
  }

  /// Whether the ids are Moodle's participant numbers.
  [[nodiscard]] bool isMoodle() const { return isMoodle_; }
  /// Whether the file is a worksheet in which `withGrades` can write.
  [[nodiscard]] bool takesGrades() const { return isMoodle_ && columns_.grade; }
  /// The worksheet's maximum grade, if it has one.
  [[nodiscard]] std::optional<double> maximumGrade() const;
  /// The worksheet as Moodle reads it, with the given grades. Every other cell keeps its text.
  [[nodiscard]] std::string withGrades(const std::map<std::size_t, double>& gradesByStudent) const;

 private:
  using Column = std::optional<std::size_t>;
  struct Columns {
    Column id{};
    /// One for the whole name, or one for each of its parts.
    std::vector<std::size_t> names{};
    Column group{};
    Column grade{};
  };

  /// Returns whether `rows` start with a header. If so, it sets `columns_` and `isMoodle_`.
  bool findColumns(std::span<const detail::CsvRow> rows);
  void readStudents(std::string_view text);
  [[nodiscard]] std::string cellOf(std::size_t student, Column column) const {
    return column ? rows_[student + 1].textAt(*column) : "";
  }

  /// The header, then a row for each student.
  std::vector<detail::CsvRow> rows_;
  Columns columns_;
  bool isMoodle_ = false;
  std::vector<Student> students_;
};

}  // namespace slr::papers
