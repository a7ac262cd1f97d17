// A derivation is a chain of sentential forms that begins with the start symbol. It may be on one
// line or on several, with the arrows at the start or at the end of the lines, or with no arrows.

#include <algorithm>

#include "classroom/sheets/reading.hpp"
#include "classroom/sheets/terms.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

/// Whether one rule turns a form into the other.
bool isOneStep(const Symbols& from, const Symbols& to, const IndexedGrammar& grammar) {
  for (std::size_t place = 0; place < from.size(); ++place) {
    for (const RuleId rule : grammar.rulesFor(from[place])) {
      Symbols next = from;
      const auto at = next.erase(next.begin() + static_cast<std::ptrdiff_t>(place));
      next.insert(at, grammar.rhs(rule).begin(), grammar.rhs(rule).end());
      if (next == to) return true;
    }
  }
  return false;
}

struct StepArrow {
  bool isDouble;
  bool isStarred;
};

/// Reads an arrow with what may be written on it: `⇒lm`, `⇒_g`, `⇒*` or `=(2)=>`.
std::optional<StepArrow> takeDecoratedArrow(Cursor& cursor) {
  Cursor ahead = cursor;
  if (Cursor label = ahead; label.take(U"=")) {
    const bool hasBracket = label.take(U"(");
    if (label.takeNumber() && (!hasBracket || label.take(U")")) && label.gap().empty())
      ahead = label;
  }
  const std::optional<Cursor::Arrow> arrow = ahead.takeArrow();
  if (!arrow) return std::nullopt;
  cursor = ahead;
  const bool hasScript = ahead.gap().empty() && ahead.takeOneOf(U"_^");
  const bool mayBeLabel =
      ahead.gap().empty() && (hasScript || !ahead.vocabulary().symbolAt(ahead.rest()));
  const bool isStarred = mayBeLabel && ahead.takeOneOf(U"*+");
  if (isStarred || (mayBeLabel && (ahead.takeWord(" lm rm l r g d ") || ahead.takeNumber())))
    cursor = ahead;
  return StepArrow{arrow->isDouble, isStarred || isOneOf('*', arrow->label)};
}

/// Returns the symbol that is spelt like the arrow at the cursor, if the grammar has one.
std::optional<SymbolId> arrowAsSymbol(Cursor cursor) {
  const Characters text = cursor.rest();
  if (!cursor.takeArrow()) return std::nullopt;
  return cursor.vocabulary().find(trimmed(text.substr(0, text.size() - cursor.rest().size())));
}

void skipCell(Cursor& cursor) {
  do cursor.skipToken();
  while (!cursor.atEnd() && !cursor.isAtWideGap());
}

class ChainReader {
 public:
  explicit ChainReader(const Reading& reading) : reading_{reading}, grammar_{reading.grammar()} {}

  /// Reads the chain that starts on a line. Returns false if none does.
  bool read(std::size_t index) {
    index_ = index;
    std::optional<Cursor> cursor = findStart();
    if (!cursor) return false;
    do {
      readSteps(*cursor);
      lines.push_back(index_);
      index_ = reading_.next(index_);
    } while ((cursor = findNextStep()));
    // Replacing a non-terminal by ε, and then erasing the ε, is one step.
    const auto same =
        std::ranges::unique(forms, [](const WrittenForm& one, const WrittenForm& next) {
          return one.symbols == next.symbols && !one.isUnread && !next.isUnread;
        });
    forms.erase(same.begin(), same.end());
    return isDerivation();
  }

  WrittenForms forms;
  std::vector<std::size_t> lines;
  std::vector<Marks::Unread> unread;

 private:
  [[nodiscard]] bool isAsked() const {
    return reading_.expected.asked.contains(SheetPart::Derivation) ||
           reading_.expected.asked.contains(SheetPart::Ambiguity);
  }
  [[nodiscard]] SymbolId startSymbol() const { return grammar_.rhs(grammar_.startRule())[0]; }

  /// In a chain of `⇒`, an arrow `→` belongs to a rule that is written beside a step. If the
  /// grammar has a terminal such as `->`, it is an arrow only in a chain whose first arrow is `->`.
  [[nodiscard]] bool isAtStepArrow(const Cursor& cursor) const {
    Cursor ahead = cursor;
    const std::optional<StepArrow> arrow = takeDecoratedArrow(ahead);
    if (!arrow || !isDouble_.has_value()) return arrow.has_value();
    const std::optional<SymbolId> symbol = arrowAsSymbol(cursor);
    return (arrow->isDouble || !*isDouble_) && (!symbol || symbol == firstArrow_);
  }

  bool takeStepArrow(Cursor& cursor) {
    if (!isAtStepArrow(cursor)) return false;
    const Cursor start = cursor;
    const StepArrow arrow = takeDecoratedArrow(cursor).value();
    if (!isDouble_.has_value()) {
      isDouble_ = arrow.isDouble;
      firstArrow_ = arrowAsSymbol(start);
    }
    skipsSteps_ = skipsSteps_ || arrow.isStarred;
    return true;
  }

  /// Finds the start symbol, at the start of the line or after a title.
  std::optional<Cursor> findStart() {
    Cursor cursor = reading_.cursorAt(index_);
    // The start symbol may have been named in the sentence before.
    if (isAtNextForm(cursor, {startSymbol()})) {
      forms = {{{startSymbol()}, reading_.line(index_).number()}};
      return cursor;
    }
    cursor.skipListMark();
    // Where a derivation is asked for, it may wrongly start from another form.
    Cursor arrow = cursor;
    if (const Symbols first = takeFormUpToArrow(arrow);
        isAsked() && (first.size() > 1 || first == Symbols{startSymbol()}) &&
        Cursor{arrow}.takeArrow().value_or(Cursor::Arrow{}).isDouble) {
      forms = {{first, reading_.line(index_).number()}};
      return arrow;
    }
    for (bool mayStart = true; !cursor.atEnd();) {
      Cursor ahead = cursor;
      const SymbolId symbol =
          mayStart && !ahead.isAtProse() ? ahead.takeSymbol().value_or(noSymbol) : noSymbol;
      const bool isStart = symbol == startSymbol() || symbol == grammar_.start() ||
                           (isAsked() && grammar_.isNonTerminal(symbol) &&
                            Cursor{ahead}.takeArrow().value_or(Cursor::Arrow{}).isDouble);
      if (isStart && (ahead.atEnd() || ahead.isAtWideGap() || Cursor{ahead}.takeArrow() ||
                      ahead.isAtOneOf(U"="))) {
        forms = {{{symbol}, reading_.line(index_).number()}};
        return ahead;
      }
      if (cursor.takeArrow()) break;
      mayStart = cursor.isAtOneOf(U":|,;") || (isDigit(cursor.rest()[0]) && cursor.isAtProse());
      const bool followsWord = cursor.isAtProse();
      cursor.skipToken();
      mayStart = mayStart || cursor.isAtWideGap() || (followsWord && isAtWholeDerivation(cursor));
    }
    return isAsked() ? findFormAfterOmittedStart() : std::nullopt;
  }

  /// In a sentence, steps with `⇒` are an answer only if they are asked for, and end with a word.
  [[nodiscard]] bool isAtWholeDerivation(Cursor cursor) const {
    if (!isAsked() || cursor.takeSymbol() != startSymbol()) return false;
    Symbols form{startSymbol()};
    while (takeDecoratedArrow(cursor).value_or(StepArrow{}).isDouble)
      form = takeFormUpToArrow(cursor);
    return !form.empty() && isWord(form);
  }

  /// A column of forms may leave out the start symbol.
  std::optional<Cursor> findFormAfterOmittedStart() {
    Cursor cursor = reading_.cursorAt(index_);
    cursor.skipListMark();
    forms = {{{startSymbol()}, reading_.line(index_).number()}};
    omitsStart_ = true;
    return findFirstBareForm(cursor);
  }

  void readSteps(Cursor cursor) {
    while (awaitsForm_ || takeStepArrow(cursor)) {
      awaitsForm_ = cursor.atEnd();
      if (awaitsForm_) return;
      readForm(cursor);
    }
  }

  [[nodiscard]] bool isAtRemark(const Cursor& cursor) const {
    Cursor ahead = cursor;
    const bool hasBracket = !cursor.gap().empty() && ahead.takeOneOf(U"([");
    if (Cursor{cursor}.takeRemark() ||
        (hasBracket && !cursor.vocabulary().find(ahead.token()) && ahead.takeNumber()))
      return true;
    if (ahead.takeOneOf(U",;") && ahead.isAtProse()) return true;
    // With `→` between the forms, a rule can be told from the chain only if it is set apart.
    if (!ahead.takeRule()) return false;
    Cursor arrow = cursor;
    while (!Cursor{arrow}.takeArrow()) arrow.skip(1);
    if (*isDouble_) return !arrow.takeArrow()->isDouble;
    return hasBracket ? ahead.isAtOneOf(U")]") && ahead.rest().size() == 1
                      : cursor.isAtWideGap() && !forms.back().symbols.empty();
  }

  void readForm(Cursor& cursor) {
    forms.push_back({{}, reading_.placeOf(index_, cursor).position.line});
    bool isEmpty = true;
    bool isGrouped = false;
    while (!cursor.atEnd() && !isAtStepArrow(cursor) && !cursor.isAtProse() &&
           !isAtRemark(cursor) && (isEmpty || !isOneOf(cellBorder, cursor.gap()))) {
      if (takeGroupingBracket(cursor, isGrouped)) {
        isGrouped = true;
      } else if (!cursor.takeEmptyWord()) {
        const std::optional<SymbolId> symbol = cursor.takeSymbol();
        if (!symbol) break;
        if (symbol != endMarkerId) forms.back().symbols.push_back(*symbol);
      }
      isEmpty = false;
    }
    // What follows is a remark, unless it looks like a symbol that the grammar does not have.
    const bool isUnknownSymbol =
        cursor.isAtProse() && !cursor.isAtWideGap() && !isIdeograph(cursor.rest()[0]) &&
        (cursor.gap().empty() || !isDigit(cursor.rest()[0])) &&
        (cursor.gap().empty() || cursor.token().size() == 1 || !isRemarkUpToEnd(cursor));
    if (isEmpty || isUnknownSymbol) {
      forms.back().isUnread = true;
      unread.push_back({SheetPart::Derivation, reading_.placeOf(index_, cursor).position,
                        say::notASymbolOfSheet(quotedPart(cursor.token()))});
    }
    skipRemark(cursor);
  }

  /// A bracket that is not a terminal only groups symbols, unless a right form ends before it.
  bool takeGroupingBracket(Cursor& cursor, bool isGrouped) const {
    if (!cursor.isAtOneOf(U"()[]") || cursor.vocabulary().symbolAt(cursor.rest())) return false;
    const Symbols& before = forms[forms.size() - 2].symbols;
    return (isGrouped || !isOneStep(before, forms.back().symbols, grammar_)) &&
           cursor.takeOneOf(U"()[]");
  }

  [[nodiscard]] bool isRemarkUpToEnd(Cursor cursor) const {
    cursor.skipToken();
    return !cursor.atEnd() && !isAtStepArrow(cursor);
  }

  /// Skips to the next arrow of the chain, and keeps the rule that is named on the way.
  void skipRemark(Cursor& cursor) {
    while (!cursor.atEnd() && !isAtStepArrow(cursor)) {
      if (const std::optional<Cursor::DottedRule> read = cursor.takeRule()) {
        forms.back().rule = read->rule;
      } else if (!*isDouble_ && cursor.isAtHead()) {
        cursor.skip(cursor.rest().size());
      } else {
        cursor.skipToken();
      }
    }
  }

  /// A few lines of explanation may come between two steps. The second must then be right, to show
  /// that it belongs to this chain.
  std::optional<Cursor> findNextStep() {
    constexpr int mostLines = 3;
    if (std::optional<Cursor> cursor = reading_.isFree(index_) ? findContinuation() : std::nullopt)
      return cursor;
    for (int skipped = 0; skipped < mostLines && reading_.isFree(index_) && !isComplete();
         ++skipped) {
      index_ = reading_.next(index_);
      if (reading_.isFree(index_) && isAtNextForm(reading_.cursorAt(index_), forms.back().symbols))
        return reading_.cursorAt(index_);
    }
    return std::nullopt;
  }

  /// Whether an arrow comes next, and then a form that one step makes from `form`.
  [[nodiscard]] bool isAtNextForm(Cursor cursor, const Symbols& form) const {
    return takeDecoratedArrow(cursor) && isOneStep(form, takeFormUpToArrow(cursor), grammar_);
  }

  /// Finds where the chain goes on, on the current line.
  std::optional<Cursor> findContinuation() {
    Cursor cursor = reading_.cursorAt(index_);
    if (!isAtStepArrow(cursor)) cursor.skipListMark();
    if (Cursor step = cursor; step.isAtProse() && step.takeNumber() && isAtStepArrow(step))
      cursor = step;
    if (awaitsForm_) return cursor;
    // The arrow may be in a later cell, after a step's number or its rule.
    for (Cursor cell = cursor; !cell.atEnd();) {
      if (isAtStepArrow(cell) &&
          (cell.rest().data() == cursor.rest().data() || cell.isAtOneOf(U"⇒⟹=")))
        return startsAgain(cursor, cell) ? std::nullopt : std::optional{cell};
      if (!cell.takeRule() || !cell.isAtWideGap()) {
        do cell.skipToken();
        while (!cell.atEnd() && !cell.isAtWideGap() && !cell.isAtOneOf(U","));
      }
      while (cell.takeOneOf(U",|")) continue;
    }
    return findRestatedOrBareForm(cursor);
  }

  /// Whether the text before an arrow is the start of another derivation.
  [[nodiscard]] bool startsAgain(Cursor line, const Cursor& arrow) const {
    const bool hasStart =
        line.takeSymbols() == Symbols{startSymbol()} && line.rest().data() == arrow.rest().data();
    return hasStart && isComplete();
  }

  /// A line may repeat the last form or the start symbol before its arrow, or have no arrow.
  std::optional<Cursor> findRestatedOrBareForm(Cursor cursor) {
    if (isComplete()) return std::nullopt;
    Cursor ahead = cursor;
    const Symbols before = takeFormUpToArrow(ahead);
    Cursor rule = cursor;
    const bool isBesideRule = (bareCell_ || forms.size() == 1) && rule.takeRule() &&
                              rule.isAtWideGap() && !rule.atEnd() && !rule.isAtProse();
    if (Cursor next = ahead; !isBesideRule && isAtStepArrow(ahead) && takeStepArrow(next)) {
      // `A → B` and then `B → c` are two rules.
      if (before == forms.back().symbols && forms.size() > 1 && (*isDouble_ || before.size() > 1))
        return ahead;
      const bool goesOn = isOneStep(forms.back().symbols, takeFormUpToArrow(next), grammar_);
      return before == Symbols{startSymbol()} && goesOn ? std::optional{ahead} : std::nullopt;
    }
    if (forms.size() == 1) return findFirstBareForm(cursor);
    if (!bareCell_ || reading_.followsBlank(index_)) return std::nullopt;
    for (int cell = 0; cell < *bareCell_; ++cell) skipCell(cursor);
    if (Cursor form = cursor; takeFormUpToArrow(form).empty()) return std::nullopt;
    awaitsForm_ = true;
    return cursor;
  }

  /// Without arrows, the forms are in the first column that has a right first step. The columns
  /// before it name the steps or their rules.
  std::optional<Cursor> findFirstBareForm(Cursor cursor) {
    for (int cell = 0; !cursor.atEnd(); ++cell, skipCell(cursor)) {
      Cursor ahead = cursor;
      if (!isOneStep(forms[0].symbols, takeFormUpToArrow(ahead), grammar_) || ahead.takeArrow())
        continue;
      // A word of prose has no symbols either, but is not the empty form of a step S ⇒ ε.
      if (ahead.rest().size() == cursor.rest().size()) continue;
      bareCell_ = cell;
      awaitsForm_ = true;
      isDouble_ = true;
      return cursor;
    }
    return std::nullopt;
  }

  Symbols takeFormUpToArrow(Cursor& cursor) const {
    Symbols symbols;
    while (!cursor.isAtProse() && !isAtStepArrow(cursor) &&
           (symbols.empty() || !cursor.isAtWideGap())) {
      if (cursor.takeEmptyWord()) continue;
      const std::optional<SymbolId> symbol = cursor.takeSymbol();
      if (!symbol) break;
      if (symbol != endMarkerId) symbols.push_back(*symbol);
    }
    return symbols;
  }

  [[nodiscard]] bool isWord(const Symbols& form) const {
    return std::ranges::all_of(form, [&](SymbolId symbol) { return grammar_.isTerminal(symbol); });
  }
  [[nodiscard]] bool isComplete() const {
    return !forms.back().isUnread && isWord(forms.back().symbols);
  }

  /// Tells a derivation from a rule, and from a few steps that illustrate an argument.
  bool isDerivation() {
    if (forms[0].symbols[0] == grammar_.start() && forms.size() > 1) forms.erase(forms.begin());
    const std::size_t steps = forms.size() - 1;
    if (steps == 0 || 2 * unread.size() > steps || (steps == 2 && !unread.empty() && !*isDouble_))
      return false;
    if (omitsStart_) return steps > 1 && isComplete();
    if (!*isDouble_ && !isComplete() && reading_.expected.asked.contains(SheetPart::Rewrite))
      return false;
    if (steps == 1 && !*isDouble_) return isAsked() && isComplete() && isAloneOnSheet();
    if (isAsked()) return true;
    // Rules that are listed in columns look like a chain of wrong steps.
    if (!*isDouble_ && !isComplete()) return false;
    return !skipsSteps_ && (isComplete() ? steps > 1 : steps > 2);
  }

  /// `S → a` is a derivation rather than a rule only if no other rule is next to it.
  [[nodiscard]] bool isAloneOnSheet() const {
    const auto hasRule = [&](std::size_t index) {
      if (index >= reading_.size()) return false;
      Cursor cursor = reading_.cursorAt(index);
      cursor.skipListMark();
      return cursor.isAtHead();
    };
    const Cursor line = reading_.cursorAt(lines[0]);
    return !(lines[0] > 0 && hasRule(lines[0] - 1)) && !hasRule(lines[0] + 1) &&
           !line.isAtOneOf(U"(") && !isOneOf('|', line.rest());
  }

  const Reading& reading_;
  const IndexedGrammar& grammar_;
  std::size_t index_ = 0;
  /// Whether the chain's arrows are `⇒`. It is empty until the first arrow.
  std::optional<bool> isDouble_;
  /// The symbol that is spelt like the chain's first arrow, if there is one.
  std::optional<SymbolId> firstArrow_;
  /// Whether the last line ended with an arrow.
  bool awaitsForm_ = false;
  /// For a chain without arrows, the cell of each line that holds the form.
  std::optional<int> bareCell_;
  bool omitsStart_ = false;
  bool skipsSteps_ = false;
};

/// The order that is named on a derivation's first line, or in a short title just above it.
Order orderInTitle(const Reading& reading, std::size_t first) {
  constexpr std::size_t longestTitle = 60;
  std::size_t above = first > 0 ? first - 1 : 0;
  while (above > 0 && !reading.hasContent(above)) --above;
  std::set<Order> named;
  for (const std::size_t index : {first, above}) {
    Cursor cursor = reading.cursorAt(index);
    if (index != first && (!reading.isFree(index) || cursor.rest().size() > longestTitle)) break;
    while (!cursor.atEnd() && !Cursor{cursor}.takeArrow()) {
      if (cursor.takeWord(terms::leftmost))
        named.insert(Order::Leftmost);
      else if (cursor.takeWord(terms::rightmost))
        named.insert(Order::Rightmost);
      else
        cursor.skipToken();
    }
  }
  return named.size() == 1 ? *named.begin() : Order::Any;
}

}  // namespace

void readDerivations(Reading& reading) {
  for (std::size_t index = 0; index < reading.size(); ++index) {
    ChainReader chain{reading};
    if (!reading.isFree(index) || !chain.read(index)) continue;
    const Order order = orderInTitle(reading, index);
    for (const std::size_t line : chain.lines) reading.take(line, SheetPart::Derivation);
    reading.sheet.unread.insert(reading.sheet.unread.end(), chain.unread.begin(),
                                chain.unread.end());
    reading.sheet.derivations.push_back({std::move(chain.forms), order});
  }
}

}  // namespace slr::detail::sheet
