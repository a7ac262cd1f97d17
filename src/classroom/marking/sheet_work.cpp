#include "classroom/marking/sheet_work.hpp"

#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

using Numbering = Speller::Numbering;

std::size_t countNumberedRules(const Sheet& sheet) {
  std::size_t count = 0;
  for (const auto& [name, row] : sheet.rows) {
    for (const auto& [symbol, cell] : row.cells)
      count += static_cast<std::size_t>(
          std::ranges::count(cell.entries, Entry::Kind::NumberedRule, &Entry::kind));
  }
  return count;
}

/// The numbers of states and of non-empty cells, which are cheaper to compare than whole tables.
std::pair<std::size_t, std::size_t> sizeOf(const AnnotatedTable& table) {
  std::size_t cells = 0;
  for (StateNumber state = 0; state < table.automaton().stateCount(); ++state)
    cells += table.row(state).size();
  return {static_cast<std::size_t>(table.automaton().stateCount()), cells};
}

class TableMarker {
 public:
  TableMarker(const Problem& problem, const Sheet& sheet, const SetValues& ownSets)
      : problem_{problem}, sheet_{sheet}, ownSets_{ownSets} {}

  /// If all the rule numbers are off by one, that counts as a single mistake.
  [[nodiscard]] TableWork markAs(const AnswerKey* key, Effort effort) const {
    const std::size_t numbered = countNumberedRules(sheet_);
    std::optional<std::pair<TableWork, std::size_t>> best;
    for (const Numbering numbering : numberingsOf(sheet_)) {
      // Another numbering changes every reduction, so it cannot help if most of them are right.
      if (best && (numbered == 0 || best->second == 0 || 3 * best->second < numbered)) break;
      auto marked = markIn(numbering, key, effort);
      if (!best || marked.second < best->second) best = std::move(marked);
    }
    return std::move(best->first);
  }

  /// Marks the table alone against each other method, the nearest first.
  [[nodiscard]] std::optional<Method> findOtherMethod(MarkBook& book) const {
    const Sheet table{.rows = sheet_.rows,
                      .hasReductionColumn = sheet_.hasReductionColumn,
                      .ruleNumbers = sheet_.ruleNumbers};
    const auto mistakesAs = [&](const AnnotatedTable& right, const MarkOptions& options) {
      const AnswerKey key{right, options, table, problem_.rightSets(), problem_.budget()};
      return TableMarker{problem_, table, problem_.rightSets()}
          .markAs(&key, Effort::Guess)
          .book.countMistakes();
    };
    std::vector<Method> methods = lrMethods();
    const auto own = std::ranges::find(methods, problem_.options.method);
    std::reverse(methods.begin(), own);
    methods.erase(own);
    std::optional<Method> nearest;
    std::optional<std::size_t> least;
    for (const Method method : methods) {
      MarkOptions options = problem_.options;
      options.method = method;
      const std::optional<AnnotatedTable> other = tableIfNear(options, book.countMistakes());
      if (!other) continue;
      // Another method must give less than a third as many mistakes.
      if (!least) least = (mistakesAs(problem_.table(), problem_.options) + 2) / 3;
      const std::size_t mistakes = *least == 0 ? 0 : mistakesAs(*other, options);
      if (mistakes < *least) nearest = method;
      least = std::min(*least, mistakes);
    }
    if (nearest)
      book.remark(SheetPart::Table, (least == 0 ? say::tableIsOfOther : say::tableIsNearOther)(
                                        nameOf(*nearest), nameOf(problem_.options.method)));
    return nearest;
  }

 private:
  /// Returns the marks, and the number of written answers that are wrong.
  [[nodiscard]] std::pair<TableWork, std::size_t> markIn(Numbering numbering, const AnswerKey* key,
                                                         Effort effort) const {
    const Speller spell{problem_.indexed(), sheet_, numbering};
    const Marking marking{sheet_, spell, problem_.rightSets(), ownSets_, problem_.budget()};
    TableWork work{.numbering = numbering};
    std::size_t wrong = 0;
    if (key == nullptr) {
      work.book = markLL1Table(marking);
      wrong = work.book.countMistakes();
    } else {
      const OwnStates own = statesOf(sheet_, *key, spell);
      constexpr std::size_t spareStates = 1000;
      if (own.size() > 4 * key->states().size() + spareStates)
        throw Error{say::tooManyStatesOnSheet(own.size(), key->states().size())};
      const Matching matching = matchStates(own, *key, effort, problem_.budget());
      work.book = markStates(marking, *key, own, matching);
      for (const KeyId state : key->states().ids()) {
        if (matching.ownOf[state] != none<OwnId>)
          work.names[state] = own[matching.ownOf[state]].name;
      }
      wrong = matching.mistakes;
    }
    if (const std::optional<Mistake> mistake = spell.numberingMistake(SheetPart::Table)) {
      work.book.add(*mistake);
      ++wrong;
    }
    return {std::move(work), wrong};
  }

  /// Returns another method's table, unless it is this method's or its size rules it out.
  [[nodiscard]] std::optional<AnnotatedTable> tableIfNear(MarkOptions options,
                                                          std::size_t mistakes) const {
    options.automaton.maxStates = std::min(options.automaton.maxStates, 2 * sheet_.rows.size());
    try {
      const AnnotatedTable table =
          computeAnnotatedTable(problem_.grammar, options.method, options.automaton);
      if (!ownSize_) ownSize_ = sizeOf(problem_.table());
      const auto [states, cells] = sizeOf(table);
      const std::size_t gap = std::max(cells, ownSize_->second) - std::min(cells, ownSize_->second);
      // Each row that the sheet lacks would be a mistake.
      const bool isFar =
          states == ownSize_->first ? gap > 2 * mistakes : states > sheet_.rows.size() + mistakes;
      return isFar || std::pair{states, cells} == ownSize_ ? std::nullopt : std::optional{table};
    } catch (const LimitExceeded&) {
      return std::nullopt;  // That method's table is much larger than the sheet's.
    }
  }

  const Problem& problem_;
  const Sheet& sheet_;
  const SetValues& ownSets_;
  mutable std::optional<std::pair<std::size_t, std::size_t>> ownSize_;
};

TableWork markTableOf(const Problem& problem, const Sheet& sheet, const SetValues& ownSets,
                      bool seeksOtherMethod) {
  if (sheet.rows.empty() && sheet.states.empty()) return {};
  const TableMarker marker{problem, sheet, ownSets};
  if (!problem.traits().hasAutomaton()) return marker.markAs(nullptr, Effort::Full);
  const AnswerKey key{problem.table(), problem.options, sheet, problem.rightSets(),
                      problem.budget()};
  TableWork work = marker.markAs(&key, Effort::Full);
  if (seeksOtherMethod && !sheet.rows.empty() && work.book.countMistakes() > 0)
    work.otherMethod = marker.findOtherMethod(work.book);
  return work;
}

}  // namespace

std::vector<Numbering> numberingsOf(const Sheet& sheet) {
  using enum Speller::Numbering;
  if (!sheet.ruleNumbers.empty()) return {AsListed, AsInCourse};
  return {AsListed, FromZero, AugmentedIsOne};
}

const SetWork& SheetWork::sets() {
  if (!sets_) sets_ = markSets(problem, sheet, markedParts);
  return *sets_;
}

const TableWork& SheetWork::table() {
  if (table_) return *table_;
  Sheet marked{.hasGridOfMoves = sheet.hasGridOfMoves,
               .ruleNumbers = sheet.ruleNumbers,
               .shiftSign = sheet.shiftSign};
  if (markedParts.contains(SheetPart::Items)) marked.states = sheet.states;
  if (markedParts.contains(SheetPart::Items) || problem.options.ask.empty())
    marked.moves = sheet.moves;
  if (markedParts.contains(SheetPart::Table)) {
    marked.rows = sheet.rows;
    marked.hasReductionColumn = sheet.hasReductionColumn;
  }
  return table_.emplace(markTableOf(problem, marked, sets().ownSets, true));
}

const TableWork& SheetWork::numbering() {
  const bool isAllMarked = (sheet.states.empty() || markedParts.contains(SheetPart::Items)) &&
                           (sheet.rows.empty() || markedParts.contains(SheetPart::Table));
  if (isAllMarked) return table();
  if (!numbering_) numbering_ = markTableOf(problem, sheet, problem.rightSets(), false);
  return *numbering_;
}

bool SheetWork::trustsTable() {
  return markedParts.contains(SheetPart::Table) && table().book.isHalfRight(SheetPart::Table);
}

}  // namespace slr::detail::sheet
