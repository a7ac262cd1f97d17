#include "classroom/sheets/readers/cell_entries.hpp"

#include "classroom/sheets/terms.hpp"
#include "text/numbers.hpp"

namespace slr::detail::sheet {
namespace {

constexpr Characters entrySeparators = U"/,;|∣!";
constexpr Characters fillerSigns = U"/,;|∣!-_.∅Øø×*^~\\";

/// Skips a separator between two entries, a remark, or what denotes an empty cell.
bool takeFiller(Cursor& cursor) {
  if (isAmong(toUtf8(cursor.rest().substr(0, 4)), " -1 x X n/a N/A "))
    return cursor.take(cursor.rest());
  if (cursor.takeOneOf(fillerSigns) || cursor.takeWord(" or ou and  et conflict conflit "))
    return true;
  if (!cursor.takeWord(terms::error)) return cursor.takeRemark();
  cursor.takeNumber();
  return true;
}

/// `2`, `(2)`, `E → T`, `(2) E → T` or `2 (E → T)`.
std::optional<Entry> takeRuleEntry(Cursor& cursor) {
  constexpr std::size_t mostDigits = 9;
  Cursor ahead = cursor;
  bool isOpen = ahead.takeOneOf(U"([");
  const std::optional<std::string> digits = ahead.takeNumber();
  if (digits && ahead.takeOneOf(U")]")) isOpen = false;
  Cursor ruleEnd = ahead;
  ruleEnd.takeOneOf(U":.");
  const bool ruleIsOpen = !isOpen && ruleEnd.takeOneOf(U"([");
  const std::optional<Cursor::DottedRule> spelt = ruleEnd.takeRule();
  if (spelt) ahead = ruleEnd;
  if ((isOpen || (spelt && ruleIsOpen)) && !ahead.takeOneOf(U")]")) return std::nullopt;
  if (!spelt && (!digits || digits->size() > mostDigits)) return std::nullopt;
  cursor = ahead;
  return spelt ? Entry{Entry::Kind::SpeltRule, {}, number(spelt->rule)}
               : Entry{Entry::Kind::NumberedRule, {}, std::stoul(*digits)};
}

/// A cell has one state at most, so `3,6` is the LALR(1) state that merges states 3 and 6.
std::optional<StateName> takeStateOfCell(Cursor& cursor) {
  std::optional<StateName> state = cursor.takeState(Cursor::Naming::Any);
  for (Cursor ahead = cursor; state && ahead.take(U","); cursor = ahead) {
    const std::optional<std::string> other = ahead.takeNumber();
    if (!other) break;
    *state += "-" + *other;
  }
  return state;
}

std::optional<Entry> takeAction(Cursor& cursor) {
  if (Cursor{cursor}.takeRule()) return takeRuleEntry(cursor);
  if (cursor.takeWord(terms::accept) || cursor.takeWord(" a ")) return Entry{Entry::Kind::Accept};
  if (cursor.takeWord(terms::reduce)) {
    cursor.takeOneOf(U".:-");
    cursor.takeWord(" by par ");
    return takeRuleEntry(cursor);
  }
  if (cursor.takeWord(terms::shift) || cursor.takeWord(terms::goTo)) cursor.takeOneOf(U".:");
  const bool hasBracket = cursor.take(U"(");
  std::optional<StateName> state = takeStateOfCell(cursor);
  if (!state || (hasBracket && !cursor.take(U")"))) return std::nullopt;
  cursor.take(U".0");  // A spreadsheet may save a column of numbers with gaps as decimals.
  return Entry{Entry::Kind::Move, std::move(*state)};
}

/// With digits as terminals, `1` may be a right-hand side or the number of a rule. It is the number
/// if that rule has the same left-hand side, unless the right-hand side belongs in the column.
bool isRuleNumber(Cursor cursor, RuleId asBody, SymbolId column) {
  const IndexedGrammar& grammar = cursor.grammar();
  const std::size_t rule = wholeNumberIn(cursor.takeNumber().value_or("")).value_or(SIZE_MAX);
  return rule < grammar.ruleCount() && (cursor.atEnd() || cursor.isAtOneOf(entrySeparators)) &&
         grammar.lhs(static_cast<RuleId>(rule)) == grammar.lhs(asBody) &&
         grammar.next(grammar.item(asBody, 0)) != column;
}

}  // namespace

std::optional<Entries> actionsIn(Cursor cursor) {
  Entries entries;
  while (!cursor.atEnd()) {
    if (takeFiller(cursor)) continue;
    std::optional<Entry> entry = takeAction(cursor);
    if (!entry) return std::nullopt;
    entries.push_back(std::move(*entry));
  }
  return entries;
}

std::optional<Entries> predictionsIn(Cursor cursor, SymbolId head, SymbolId column) {
  Entries entries;
  // A lone dash is a right-hand side only in the column of the terminal `-`.
  if ((cursor.rest() == U"-" || cursor.rest() == U".") &&
      cursor.vocabulary().find(cursor.rest()) != column)
    return entries;
  while (!cursor.atEnd()) {
    // Accept a right-hand side on its own, unless it is only the start of a longer entry.
    Cursor ahead = cursor;
    ahead.takeArrow();
    if (const auto body = ahead.takeBody(head);
        body && !isRuleNumber(cursor, body->rule, column) &&
        (ahead.atEnd() || ahead.isAtWideGap() || ahead.isAtOneOf(entrySeparators)) &&
        !Cursor{cursor}.takeRule()) {
      entries.push_back({Entry::Kind::SpeltRule, {}, number(body->rule)});
      cursor = ahead;
    } else if (Cursor{cursor}.takeRule() || !takeFiller(cursor)) {
      if (!Cursor{cursor}.takeRule()) cursor.takeWord(" r p regle rule ");
      std::optional<Entry> entry = takeRuleEntry(cursor);
      if (!entry) return std::nullopt;
      // `A → a, 3` gives one rule twice, but `A → a / 3` would give two.
      if (Cursor after = cursor; entry->kind == Entry::Kind::SpeltRule && after.takeOneOf(U",(") &&
                                 after.takeNumber() && (after.atEnd() || after.take(U")")))
        cursor = after;
      entries.push_back(std::move(*entry));
    }
  }
  return entries;
}

std::optional<StateName> stateIn(Cursor cursor) {
  std::optional<StateName> state = takeStateOfCell(cursor);
  cursor.takeOneOf(U":.");
  return cursor.atEnd() ? state : std::nullopt;
}

}  // namespace slr::detail::sheet
