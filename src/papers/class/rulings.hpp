#pragma once

#include "papers/answers/paper_marks.hpp"
#include "papers/class/owners.hpp"

namespace slr::papers {

/// The CSV file in which the teacher gives points and comments. slr only adds rows to it.
class RulingsFile {
 public:
  /// `bytes` is empty if there is no file yet, and `language` is then that of the header. Throws
  /// Error if the file has no header.
  RulingsFile(std::string_view bytes, Language language);

  /// Copies the points and comments to `marks`, which has an element for each student of the
  /// roster. Throws ReadError for an unknown student or question, or for points that are out of
  /// range.
  void applyTo(std::vector<PaperMarks>& marks, const OwnerFinder& finder);
  /// Adds a row to fill in, unless there is one. No question means the total. Call it after
  /// `applyTo`.
  void ask(std::size_t student, const Paper& paper, std::optional<QuestionId> question,
           const std::string& reason);

  [[nodiscard]] bool hasNewRows() const { return hasNewRows_; }
  [[nodiscard]] std::string text() const { return table_.text(); }

 private:
  enum class Column { Id, Name, Question, Points, OutOf, Comment, Reason };

  void apply(const detail::CsvRow& row, std::vector<PaperMarks>& marks, const OwnerFinder& finder);
  [[nodiscard]] std::string cellOf(const detail::CsvRow& row, Column column) const {
    return columns_.contains(column) ? row.textAt(columns_.at(column)) : "";
  }

  std::string source_;
  detail::CsvTable table_;
  std::map<Column, std::size_t> columns_;
  /// The line of each student's row for a question.
  std::map<std::pair<std::size_t, std::optional<QuestionId>>, int> lines_;
  bool hasNewRows_ = false;
};

}  // namespace slr::papers
