#pragma once

#include <slr/builder/lr_automaton.hpp>
#include <unordered_map>

#include "analysis/column_order.hpp"
#include "report/model/document.hpp"
#include "report/model/output.hpp"
#include "report/results/labels.hpp"
#include "report/results/subject.hpp"

namespace slr::report {

/// Writes a symbol as a member of a set: a comma or a brace is put in quotes.
std::string shownInBraces(const Symbol& symbol);
/// `{a, b}`, or ∅.
Text inBraces(const std::vector<Symbol>& symbols);
using detail::columnsOf;
/// `shift`, or `reduce by A → α`.
Text inWords(const Action& action, const Voice& voice);

/// A document about one grammar, with functions that format the grammar's symbols, rules and
/// actions.
class Page {
 public:
  Page(Document& document, const Subject& subject, Voice voice);

  [[nodiscard]] Document& document() const { return document_; }
  [[nodiscard]] const Subject& subject() const { return subject_; }
  [[nodiscard]] const Voice& voice() const { return voice_; }

  template <class... Arguments>
  [[nodiscard]] Text words(const detail::Phrase& phrase, const Arguments&... arguments) const {
    return voice_(phrase, arguments...);
  }
  template <class... Arguments>
  void paragraph(const detail::Phrase& phrase, const Arguments&... arguments) const {
    document_.add(Paragraph{voice_(phrase, arguments...)});
  }
  void heading(int level, const Text& text) const { document_.add(Heading{level, text}); }
  void listing(std::vector<Text> lines) const { document_.add(Listing{std::move(lines)}); }

  /// Lists `mostShown` of `size` lines. `remainder` says how many are left out.
  void longListing(std::size_t size, std::size_t mostShown, const detail::Phrase& remainder,
                   std::function<Text(std::size_t)> line) const {
    document_.add(LongListing{size, mostShown, std::move(line),
                              words(remainder, size - std::min(size, mostShown))});
  }

  /// The result of `columnsOf` for the grammar.
  [[nodiscard]] const std::vector<TerminalSymbol>& terminals() const { return terminals_; }
  /// The index of a terminal in `terminals()`. Any other symbol gets an index past the last
  /// terminal.
  [[nodiscard]] std::size_t columnOf(const Symbol& symbol) const;

  /// Returns `text` with a link to a cell of the table. `row` is a state, or the index of a
  /// non-terminal.
  [[nodiscard]] Text atCell(const Text& text, std::size_t row, const Symbol& terminal) const {
    return text.linked({Link::Cell{row, 1 + columnOf(terminal)}});
  }
  /// Like `list`, with a link from each terminal to its cell in a row.
  [[nodiscard]] Text cellsOf(std::size_t row, std::vector<Symbol> terminals) const;

  /// `a b $`: symbols in the order of the columns.
  [[nodiscard]] Text list(std::vector<Symbol> symbols) const;
  /// `{a, b, $}`: terminals in the order of the columns, then ε.
  template <class Symbols>
  [[nodiscard]] Text set(const Symbols& symbols) const {
    return inBraces(sorted({symbols.begin(), symbols.end()}));
  }
  /// `s5`, `r2`, `acc`; in French `d5`.
  [[nodiscard]] std::string sign(const Action& action) const {
    return subject_.signOf(action, shiftSign_);
  }
  /// `(2) E → T`.
  [[nodiscard]] Text numbered(const Rule& rule) const;
  /// Returns `text` with a link to the line on which the rule is written.
  [[nodiscard]] Text atRule(const Text& text, const Rule& rule) const;
  [[nodiscard]] Text inWords(const Action& action) const { return report::inWords(action, voice_); }
  /// The numbers of the rules of a derivation. A long derivation is cut short.
  [[nodiscard]] Text numbersOf(const std::vector<Rule>& derivation) const;

 private:
  [[nodiscard]] std::vector<Symbol> sorted(std::vector<Symbol> symbols) const;

  Document& document_;
  const Subject& subject_;
  Voice voice_;
  std::string shiftSign_;
  std::vector<TerminalSymbol> terminals_;
  std::unordered_map<Symbol, std::size_t> columns_;
};

inline Text textOf(const Symbol& symbol) { return code(shown(symbol)); }
inline Link linkToState(StateNumber state) {
  return {Link::Command{"automaton", {{"state", std::to_string(state)}}}};
}
/// A state's number, with a link to the state.
inline Text textOfState(StateNumber state) { return Text{state}.linked(linkToState(state)); }
/// The anchor name of a cell that has a conflict. `row` is a state or a non-terminal.
template <class RowName>
std::string anchorOf(const RowName& row, const TerminalSymbol& terminal) {
  return fmt::format("{} {}", row, terminal.name());
}
/// `slr NAME --OPTION VALUE`, with a link that runs this command.
Text quotedCommand(Link::Command command);
/// `A → α`.
Text textOf(const Rule& rule);
/// `A → α • β`. A very long item is shortened to the symbols near the dot.
Text textOf(const Item& item);

/// The symbols separated by spaces, or ε if there are none.
template <class Symbols>
Text sequenceOf(const Symbols& symbols) {
  std::string text;
  for (const Symbol& symbol : symbols) text += (text.empty() ? "" : " ") + shown(symbol);
  return code(text.empty() ? "ε" : text);
}

/// Appends each tail to its line. The tails are aligned `gap` spaces after the widest line. A line
/// wider than `widest` is ignored for the alignment, and an empty tail adds nothing.
void appendAligned(std::vector<Text>& lines, const std::vector<Text>& tails, std::size_t gap,
                   std::size_t widest);

/// Writes the numbered rules. Numbering starts at 0 if `grammar` is augmented.
void writeRules(const Page& page, const Grammar& grammar);

}  // namespace slr::report
