// Reads statements such as `G n'est pas SLR(1)` and `LALR(1): yes`. A verdict is the name of a
// class, with yes or no after it, or with a verb or a negation shortly before it.

#include <algorithm>

#include "classroom/sheets/reading.hpp"
#include "classroom/sheets/terms.hpp"

namespace slr::detail::sheet {
namespace {

constexpr std::string_view verbs = " is est es e ist sont are 是 ";
constexpr std::string_view negations =
    " not isn pas non no nao nicht kein keine ni nor neither 不是 不 非 ";
/// The words that may stand between the verb and the class.
constexpr std::string_view links =
    " a an t un une una uma eine grammar grammaire gramatica and et y or ou also aussi donc thus "
    "therefore indeed bien de type both even meme plus ";
constexpr std::string_view conditions =
    " if whether si se ob would serait show montrer montrons verifier verifions ";
/// After a class, these words show that the sentence is not about the grammar.
constexpr std::string_view otherSubjects =
    " table tables item items automaton automate parser parsing analyseur state states conflict "
    "conflit 分析 项目 ";

/// Reads `SLR(1)`, `SLR`, `LL (1)` or `CLR(1)`.
std::optional<Method> takeClass(Cursor& cursor) {
  for (const MethodTraits& traits : allMethods) {
    const std::size_t bracket = traits.name.find('(');
    const std::string letters = inSmallLetters(std::string{traits.name.substr(0, bracket)});
    Cursor ahead = cursor;
    if (!ahead.takeWord(" " + letters + (traits.splitsStates() ? " clr " : " "))) continue;
    Cursor order = ahead;
    const bool hasBracket = order.take(U"(");
    const std::optional<std::string> digits =
        hasBracket || order.gap().empty() ? order.takeNumber() : std::nullopt;
    if (digits ? *digits != traits.name.substr(bracket + 1, 1) : letters.size() < 3) continue;
    if (hasBracket && digits) order.take(U")");
    cursor = digits ? order : ahead;
    return traits.method;
  }
  return std::nullopt;
}

/// Reads a word such as `clearly`, `clairement` or `claramente`.
bool takeAdverb(Cursor& cursor) {
  const Characters word = cursor.token();
  return (word.ends_with(U"ly") || word.ends_with(U"ment") || word.ends_with(U"mente")) &&
         cursor.take(word);
}

std::optional<bool> takeYesOrNo(Cursor& cursor) {
  if (cursor.takeWord(terms::yes) || cursor.takeOneOf(U"✓✔")) return true;
  if (cursor.takeWord(terms::no) || cursor.takeOneOf(U"✗✘")) return false;
  return std::nullopt;
}

/// Reads `: yes`. In `SLR(1): no conflict`, the word `no` is not the verdict.
std::optional<bool> answerAfter(Cursor cursor) {
  const bool isApart = cursor.isAtWideGap();
  if (!cursor.takeArrow() && !cursor.takeOneOf(U":=?,;-") && !isApart) return std::nullopt;
  cursor.takeOneOf(U":=;,");
  const std::optional<bool> answer = takeYesOrNo(cursor);
  const bool endsThere =
      !cursor.isAtProse() || cursor.isAtWideGap() || cursor.takeWord(" because car since ");
  return endsThere ? answer : std::nullopt;
}

bool takeTherefore(Cursor& cursor) {
  return cursor.takeWord(" donc so hence thus therefore ") || cursor.take(U"=>") ||
         cursor.take(U"⇒");
}

/// What the words just before the cursor would say of a class.
enum class Claim { None, Follows, Holds, Fails };

/// The claim about the class that the cursor has just passed. After `so`, a class holds only if
/// the sentence ends with it.
Claim claimOnceClassIsRead(Claim claim, Cursor cursor) {
  if (claim != Claim::Follows) return claim;
  return cursor.atEnd() || cursor.isAtOneOf(U".!;") ? Claim::Holds : Claim::None;
}

std::vector<WrittenVerdict> verdictsIn(Cursor cursor, int line) {
  std::vector<WrittenVerdict> verdicts;
  Claim claim = Claim::None;
  bool isCondition = false;
  while (!cursor.atEnd()) {
    if (const std::optional<Method> method = takeClass(cursor)) {
      claim = claimOnceClassIsRead(claim, cursor);
      std::optional<bool> holds = answerAfter(cursor);
      if (!holds && claim != Claim::None && !isCondition && !cursor.isAtOneOf(U"?") &&
          !Cursor{cursor}.takeWord(otherSubjects))
        holds = claim == Claim::Holds;
      if (holds) verdicts.push_back({*method, *holds, line});
    } else if (cursor.takeWord(negations)) {
      claim = Claim::Fails;
    } else if (claim == Claim::None && takeTherefore(cursor)) {
      claim = Claim::Follows;
    } else if (cursor.takeWord(verbs)) {
      if (claim != Claim::Fails) claim = Claim::Holds;
    } else if (cursor.takeWord(" but mais ")) {
      claim = claim == Claim::Fails ? Claim::Holds : Claim::None;
    } else if (!cursor.takeWord(links) && !takeAdverb(cursor) && !cursor.takeOneOf(U"'-,")) {
      isCondition =
          (isCondition && !cursor.isAtOneOf(U".;:")) || Cursor{cursor}.takeWord(conditions);
      claim = Claim::None;
      cursor.skipToken();
    }
  }
  return verdicts;
}

}  // namespace

void readVerdicts(Reading& reading) {
  std::vector<WrittenVerdict>& verdicts = reading.sheet.verdicts;
  std::optional<std::size_t> bareAnswer;
  for (std::size_t index = 0; index < reading.size(); ++index) {
    if (!reading.hasContent(index)) continue;
    Cursor cursor = reading.cursorAt(index);
    const std::vector<WrittenVerdict> found = verdictsIn(cursor, reading.line(index).number());
    verdicts.insert(verdicts.end(), found.begin(), found.end());
    // On the blank sheet, the class is followed by nothing.
    const bool isBlank =
        takeClass(cursor) && cursor.takeOneOf(U":,=") + cursor.atEnd() > 0 && cursor.atEnd();
    if (!found.empty() || isBlank) reading.take(index, SheetPart::Class);
    cursor = reading.cursorAt(index);
    cursor.skipListMark();
    if (reading.isFree(index) && !bareAnswer && takeYesOrNo(cursor) &&
        (cursor.atEnd() || cursor.isAtOneOf(U".,:!")))
      bareAnswer = index;
  }
  // If the question is known, yes or no is enough.
  const Method method = reading.expected.method;
  if (!bareAnswer || !reading.expected.asked.contains(SheetPart::Class) ||
      std::ranges::count(verdicts, method, &WrittenVerdict::method) > 0)
    return;
  Cursor cursor = reading.cursorAt(*bareAnswer);
  cursor.skipListMark();
  verdicts.push_back({method, takeYesOrNo(cursor).value(), reading.line(*bareAnswer).number()});
  reading.take(*bareAnswer);
}

}  // namespace slr::detail::sheet
