// Reads a field that holds the members of one set and nothing else. So a sign that is a terminal
// cannot start a remark or another set, and only a comma or a brace can have two meanings.

#include "classroom/sheets/readers/set_definitions.hpp"

namespace slr::detail::sheet {
namespace {

/// What the comma means in `a , b`, if it is also a terminal.
enum class SpacedComma { Member, Separator };

std::optional<Members> membersIn(Cursor cursor, SetKind kind, SpacedComma spacedComma) {
  Members members;
  for (bool followsMember = false; !cursor.atEnd();) {
    const std::optional<Vocabulary::Match> match = cursor.vocabulary().symbolAt(cursor.rest());
    const bool isSeparatingComma = followsMember && cursor.isAtOneOf(U",") &&
                                   (cursor.gap().empty() || spacedComma == SpacedComma::Separator);
    followsMember = !isSeparatingComma && (match || !cursor.isAtOneOf(U",;/|"));
    // The end marker is never in a FIRST set, so `#` is ε there.
    const bool isHash = kind == SetKind::First && cursor.vocabulary().find(U"#") == endMarkerId;
    if (!followsMember)
      cursor.skip(1);
    else if (cursor.takeEmptyWord() || (isHash && cursor.take(U"#")))
      members.insert(noSymbol);
    else if (match && !cursor.isAtProse())
      members.insert(*cursor.takeSymbol());
    else if (!cursor.takeOneOf(U"∅Øø"))
      return std::nullopt;
  }
  return members;
}

/// Returns the texts that may be the list of members. Outer braces usually enclose the list. They
/// may also be members, if they are separated from the others by the same spaces or commas.
std::vector<Characters> listsIn(Characters text) {
  if (text.size() < 2 || !text.starts_with('{') || !text.ends_with('}')) return {text};
  const Characters inside = text.substr(1, text.size() - 2);
  const bool hasCommas = inside.starts_with(',') && trimmed(inside).ends_with(',');
  std::size_t gluedCommas = 0;
  for (std::size_t place = 1; place < inside.size(); ++place)
    gluedCommas += inside[place] == ',' && inside[place - 1] != ' ' ? 1 : 0;
  const bool hasSpaces = inside.starts_with(' ') && inside.ends_with(' ') && gluedCommas == 0;
  if (hasCommas || hasSpaces) return {text, inside};
  return {inside};
}

}  // namespace

std::optional<Members> membersOfField(const Cursor& field, const SetName& name,
                                      const Reading& reading) {
  std::optional<Members> likeliest;
  for (const Characters list : listsIn(field.rest())) {
    for (const SpacedComma comma : {SpacedComma::Member, SpacedComma::Separator}) {
      std::optional<Members> members = membersIn({list, reading.vocabulary}, name.kind, comma);
      if (members == reading.expected.rightSet(name)) return members;
      if (!likeliest) likeliest = std::move(members);
    }
  }
  return likeliest;
}

}  // namespace slr::detail::sheet
