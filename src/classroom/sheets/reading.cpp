#include "classroom/sheets/reading.hpp"

#include "wording/sheet.hpp"

namespace slr::detail::sheet {

namespace {

bool bracketsStartSymbol(std::string_view text, const IndexedGrammar& grammar) {
  return text.find("<" + grammar.symbol(grammar.rhs(grammar.startRule())[0]).name() + ">") !=
         std::string_view::npos;
}

}  // namespace

Reading::Reading(std::string_view text, const Expectation& expectation)
    : expected{expectation},
      vocabulary{expectation.grammar, bracketsStartSymbol(text, expectation.grammar),
                 expectation.budget} {
  for (Line& line : linesOf(text, vocabulary)) {
    if (expected.isHidden && !line.isBlank() && expected.isHidden(line.number())) line.text.clear();
    const bool isCut = line.text.size() > longestLine;
    if (isCut) line.text.resize(longestLine);
    std::u32string flat = flatTextOf(line, vocabulary);
    const bool hasContent = !isRuler(line.text);
    if (!expected.fields.empty() && !line.isBlank()) indices_.emplace(line.number(), size());
    lines_.push_back({std::move(line), std::move(flat), hasContent, isCut});
  }
}

std::size_t Reading::indexOf(int number) const {
  return indices_.contains(number) ? indices_.at(number) : size();
}

Characters Reading::textBefore(std::size_t index, const Cursor& cursor) const {
  const Characters flat = lines_[index].flat;
  return flat.substr(0, static_cast<std::size_t>(cursor.rest().data() - flat.data()));
}

Line::Place Reading::placeOf(std::size_t index, const Cursor& cursor) const {
  return line(index).placeOf(textBefore(index, cursor).size());
}

std::size_t Reading::next(std::size_t index) const {
  for (++index; index < size() && !hasContent(index);) ++index;
  return std::min(index, size());
}

bool Reading::followsBlank(std::size_t index) const {
  for (; index > 0 && !hasContent(index - 1); --index) {
    if (line(index - 1).isBlank()) return true;
  }
  return false;
}

void Reading::take(std::size_t index, std::optional<SheetPart> part) {
  if (index == size()) return;
  ReadLine& taken = lines_[index];
  if (!std::exchange(taken.isTaken, true) && taken.isCut && part)
    refuse(*part, taken.line.placeOf(longestLine).position, say::lineTooLong(longestLine));
}

void Reading::noteHeaderAbove(std::size_t index) {
  if (followsBlank(index)) return;
  while (index > 0 && !hasContent(index - 1)) --index;
  if (index > 0) noteAsRead(index - 1);
}

void Reading::refuse(SheetPart part, Position position, Message cause) {
  sheet.unread.push_back({part, position, std::move(cause)});
}

}  // namespace slr::detail::sheet
