#pragma once

#include "grading/board.hpp"
#include "report/model/document.hpp"
#include "report/model/output.hpp"

namespace slr::app {

/// Shows the details of the failing tasks whose files were just `saved`, or of all failing tasks if
/// `saved` is empty.
void writeBoard(report::Document& document, const report::Voice& voice, const Board& board,
                const std::set<std::string>& saved);
void writeJson(report::Output& output, const Board& board);

/// The boards of all the students of a class.
struct ClassBoard {
  struct Entry {
    std::string name;
    Board board;
    /// Why the submission could not be checked.
    std::optional<Message> refusal{};
    std::vector<Message> remarks{};
    /// Set if the entry is a student of a roster.
    std::optional<std::string> id{};
    bool isAbsent = false;
  };

  /// A board on which no task has been checked.
  Board blank;
  std::vector<Entry> entries;
  bool hasRoster = false;
};

void writeClass(report::Document& document, const report::Voice& voice, const ClassBoard& boards);
void writeJson(report::Output& output, const ClassBoard& boards, const report::Voice& voice);

}  // namespace slr::app
