#pragma once

#include <functional>

#include "builder/method_traits.hpp"
#include "classroom/sheets/layout/columns.hpp"
#include "classroom/sheets/sheet_cursor.hpp"
#include "classroom/sheets/sheet_reader.hpp"

namespace slr::detail::sheet {

/// The lines of a sheet, while the readers go through them one after another. A reader takes the
/// lines that it recognises, and adds their answers to `sheet`.
class Reading {
 public:
  Reading(std::string_view text, const Expectation& expectation);

  [[nodiscard]] const IndexedGrammar& grammar() const { return vocabulary.grammar(); }
  [[nodiscard]] const MethodTraits& traits() const { return traitsOf(expected.method); }

  [[nodiscard]] std::size_t size() const { return lines_.size(); }
  [[nodiscard]] const Line& line(std::size_t index) const { return lines_[index].line; }
  /// The index of the line that has a number in the student's file, or size().
  [[nodiscard]] std::size_t indexOf(int number) const;
  /// A cursor on the line, for which the borders of cells are whitespace.
  [[nodiscard]] Cursor cursorAt(std::size_t index) const {
    return {lines_[index].flat, vocabulary};
  }
  [[nodiscard]] Cursor cursorOn(const Field& field) const { return {field.text, vocabulary}; }
  /// The place of a cursor that comes from `cursorAt(index)`.
  [[nodiscard]] Line::Place placeOf(std::size_t index, const Cursor& cursor) const;
  /// The text before such a cursor.
  [[nodiscard]] Characters textBefore(std::size_t index, const Cursor& cursor) const;

  /// Whether a line is neither blank nor a ruler.
  [[nodiscard]] bool hasContent(std::size_t index) const { return lines_[index].hasContent; }
  /// Whether a line exists, has content, and has not been taken.
  [[nodiscard]] bool isFree(std::size_t index) const {
    return index < size() && hasContent(index) && !lines_[index].isTaken;
  }
  /// The first line after `index` that has content, or size().
  [[nodiscard]] std::size_t next(std::size_t index) const;
  /// Whether there is a blank line between a line and the previous one that has content.
  [[nodiscard]] bool followsBlank(std::size_t index) const;

  /// `part` is the part that the line answers, if it answers one. The index size() is ignored.
  void take(std::size_t index, std::optional<SheetPart> part = std::nullopt);
  /// Records that the line just above `index`, if no reader takes it, is a header and not prose.
  void noteHeaderAbove(std::size_t index);
  /// Records that a line is not prose, while leaving it to the other readers.
  void noteAsRead(std::size_t index) { lines_[index].isRead = true; }
  [[nodiscard]] bool isProse(std::size_t index) const {
    return isFree(index) && !lines_[index].isRead;
  }
  void refuse(SheetPart part, Position position, Message cause);

  const Expectation& expected;
  const Vocabulary vocabulary;
  Sheet sheet{};
  /// Answers for the other family of methods, such as an LL(1) table where an LR table is expected.
  /// They are an error only if the sheet has no table or trace of the right family.
  std::vector<Marks::Unread> ofOtherFamily{};

 private:
  struct ReadLine {
    Line line;
    std::u32string flat;
    bool hasContent;
    bool isCut;
    bool isTaken = false;
    bool isRead = false;
  };

  std::vector<ReadLine> lines_;
  /// By the number of the line. It is filled in only for a form.
  std::map<int, std::size_t> indices_;
};

// The readers, in the order in which they run. The later ones need less evidence.

void readFormFields(Reading& reading);
void readTables(Reading& reading);
void readTraces(Reading& reading);
void readNamedCells(Reading& reading);
void readSets(Reading& reading);
void readItems(Reading& reading);
void readTrees(Reading& reading);
void readDerivations(Reading& reading);
void readRewrittenGrammar(Reading& reading);
void readRuleLists(Reading& reading);
void readVerdicts(Reading& reading);
/// Refuses the remaining lines that look like rows of a table or of a trace.
void refuseStrayRows(Reading& reading);

}  // namespace slr::detail::sheet
