#pragma once

#include "classroom/sheets/readers/set_syntax.hpp"
#include "classroom/sheets/reading.hpp"

namespace slr::detail::sheet {

/// One statement of a set's value. A sheet may make several about one set, as its work goes on.
struct SetDefinition {
  /// If the kind is not known, `group` identifies the word or the column that the set shares with
  /// others of its kind.
  std::optional<SetKind> kind;
  Symbols symbols;
  Members members{};
  std::vector<SetValue::Reference> references{};
  std::optional<Message> fault{};
  std::size_t lineIndex = 0;
  Position position{};
  /// False if the statement is made in passing, within a sentence. It then counts only if there is
  /// no firm one.
  bool isFirm = true;
  std::string group{};
};

struct SetDefinitions {
  std::vector<SetDefinition> all;
  /// Some books leave ε out of FIRST, and say separately which symbols are nullable.
  Members nullable;
};

/// Reads a field of a form as a list of members. If the field can be read in several ways, and
/// one of them is the right set, returns that one. Returns nothing if the field is not a plain
/// list.
std::optional<Members> membersOfField(const Cursor& field, const SetName& name,
                                      const Reading& reading);

void readSetTables(Reading& reading, SetDefinitions& definitions);
void readSetLines(Reading& reading, SetDefinitions& definitions);

}  // namespace slr::detail::sheet
