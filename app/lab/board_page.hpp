#pragma once

#include "grading/board.hpp"
#include "report/model/document.hpp"
#include "report/model/output.hpp"

namespace slr::app {

/// Says what is wrong with the tasks whose files were just `saved`; or if none were, with all.
void writeBoard(report::Document& document, const report::Voice& voice, const Board& board,
                const std::set<std::string>& saved);
void writeJson(report::Output& output, const Board& board);

/// The boards of a class.
struct ClassBoard {
  struct Entry {
    std::string name;
    Board board;
    /// Why it could not be checked.
    std::optional<Message> refusal;
  };

  /// With nothing checked.
  Board blank;
  std::vector<Entry> entries;
};

void writeClass(report::Document& document, const report::Voice& voice, const ClassBoard& boards);
void writeJson(report::Output& output, const ClassBoard& boards, const report::Voice& voice);

}  // namespace slr::app
