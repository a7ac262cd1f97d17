#pragma once

// What a student wrote, correct or not. Symbols, rules and items are those of the augmented
// grammar, so a RuleId is a rule's number in the course.

#include <map>
#include <set>
#include <slr/classroom/marking.hpp>

#include "grammar/indexed_grammar.hpp"

namespace slr::detail::sheet {

/// A state's number on the sheet, without the `I` before it.
using StateName = std::string;

/// Represents ε among the members of a set, and the lookahead of an item that has none.
inline constexpr SymbolId noSymbol = none<SymbolId>;
using Members = std::set<SymbolId>;
/// A word, a sentential form or a stack.
using Symbols = std::vector<SymbolId>;

enum class SetKind { First, Follow };

constexpr SheetPart partOf(SetKind kind) {
  return kind == SetKind::First ? SheetPart::First : SheetPart::Follow;
}

struct SetName {
  SetKind kind;
  /// One non-terminal; or, for FIRST, any sequence.
  Symbols symbols;

  friend auto operator<=>(const SetName&, const SetName&) = default;
};

// Where `isUnread` is set, the answer is in Sheet::unread. It earns nothing, and is not reported a
// second time as a mistake.

struct WrittenSet {
  Members members;
  int line;
  bool isUnread = false;
};

/// Items, each with a lookahead or with noSymbol.
using Items = std::set<std::pair<ItemId, SymbolId>>;

struct WrittenItems {
  Items items;
  int line;
  bool isUnread = false;
};

/// `goto(from, symbol) = to`, among the item sets.
struct WrittenMove {
  StateName from;
  SymbolId symbol;
  StateName to;
  int line;
};

/// One action or rule in a cell.
struct Entry {
  enum class Kind { Move, Accept, NumberedRule, SpeltRule };

  Kind kind;
  /// The target state of a shift or a goto.
  StateName state{};
  /// The rule's number on the sheet, or its RuleId if the rule is written out in full.
  std::size_t rule = 0;

  friend bool operator==(const Entry&, const Entry&) = default;
};

struct WrittenCell {
  std::vector<Entry> entries;
  int line;
  bool isUnread = false;
};

/// The key of the one column in which an LR(0) table has a state's reductions.
inline constexpr SymbolId reductionColumn = none<SymbolId>;

struct WrittenRow {
  /// Holds only the non-empty cells.
  std::map<SymbolId, WrittenCell> cells;
  int line;
  bool isUnread = false;
};

/// Indexed by state, or by the non-terminal's name in an LL(1) table.
using WrittenRows = std::map<std::string, WrittenRow>;

/// What a row of a trace says that the parser does.
struct WrittenAction {
  /// An LL(1) parser's match counts as a shift. Unknown is an empty cell, or words in a language
  /// that slr does not know.
  enum class Kind { Unknown, Shift, Rule, NotARule, Accept, Error };

  Kind kind = Kind::Unknown;
  /// The target of a shift, if it is given.
  StateName state{};
  /// A rule by its number, in full, or both.
  std::vector<Entry> rules{};
  std::string text{};
};

struct TraceRow {
  int line;
  /// The stack, as it is written from left to right, without `$`.
  std::vector<StateName> states{};
  Symbols symbols{};
  /// Without `$`.
  Symbols input{};
  WrittenAction action{};
  /// The numbers of all the rules used so far, without separators.
  std::string output{};
  bool isUnread = false;
};

struct WrittenTrace {
  std::vector<TraceRow> rows{};
  bool hasStates = false;
  bool hasSymbols = false;
  bool hasOutput = false;
  /// Whether a row gives only the state on top of the stack.
  bool hasTopStateOnly = false;
  /// Whether the top of the stack is written first, if its `$` shows this.
  std::optional<bool> topIsFirst{};
};

struct WrittenForm {
  Symbols symbols;
  int line;
  /// The rule that is written beside the form.
  std::optional<RuleId> rule{};
  bool isUnread = false;
};

using WrittenForms = std::vector<WrittenForm>;

/// Which non-terminal each step of a derivation must replace.
enum class Order { Any, Leftmost, Rightmost };

struct WrittenDerivation {
  WrittenForms forms;
  /// The order that the derivation's title names.
  Order order;
};

struct WrittenNode {
  /// noSymbol for a leaf ε.
  SymbolId symbol;
  int line;
  std::vector<std::size_t> children{};
};

/// The root comes first, and each node comes before its children.
using WrittenTree = std::vector<WrittenNode>;

struct WrittenVerdict {
  Method method;
  bool holds;
  int line;
};

struct WrittenGrammar {
  Grammar grammar;
  /// The line of each non-terminal that the sheet defines.
  std::map<std::string, int> lines;
};

struct Sheet {
  std::map<SetName, WrittenSet> sets{};
  std::map<StateName, WrittenItems> states{};
  std::vector<WrittenMove> moves{};
  /// Whether the moves were asked for in a grid, in which an empty cell is an omission.
  bool hasGridOfMoves = false;
  /// Empty if no cell is filled in.
  WrittenRows rows{};
  bool hasReductionColumn = false;
  /// The numbers that the sheet gives to the rules, if it lists them and they are not the course's.
  std::map<std::size_t, RuleId> ruleNumbers{};
  /// The letter that the sheet uses for a shift, `s` or `d`, if it has any shift.
  std::string shiftSign{};
  std::vector<WrittenTrace> traces{};
  std::vector<WrittenDerivation> derivations{};
  std::vector<WrittenTree> trees{};
  std::vector<WrittenVerdict> verdicts{};
  std::optional<WrittenGrammar> rewritten{};

  /// In the order of the text.
  std::vector<Marks::Unread> unread{};
  /// How the sheet was understood, and what was left aside.
  std::vector<Message> remarks{};
  /// The lines that were treated as prose and ignored.
  std::vector<int> proseLines{};
};

}  // namespace slr::detail::sheet
