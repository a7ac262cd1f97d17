// Reads the answers of a form, field by field. A field that holds free text, such as an item set or
// the calculation of a set, is left to the other readers.

#include "classroom/sheets/readers/cell_entries.hpp"
#include "classroom/sheets/readers/set_definitions.hpp"
#include "classroom/sheets/readers/trace_cells.hpp"
#include "text/numbers.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

class FieldReader {
 public:
  FieldReader(Reading& reading, SheetPart part, const FormAnswer& answer)
      : reading_{reading}, sheet_{reading.sheet}, part_{part}, answer_{answer} {}

  void read() {
    using enum FormAnswer::Shape;
    for (const auto& [line, cells] : answer_.rows) {
      line_ = line;
      cells_.clear();
      for (const std::string& cell : cells) cells_.push_back(levelled(toCodePoints(cell)));
      if (answer_.shape == Named && (part_ > SheetPart::Follow || !readSet())) continue;
      if (answer_.shape == Grid) readGridRow();
      if (answer_.shape == Steps) readStep();
      reading_.take(reading_.indexOf(line));
    }
  }

 private:
  /// A cell that the row lacks is empty.
  [[nodiscard]] Cursor cell(std::size_t column) const {
    return {column < cells_.size() ? Characters{cells_[column]} : U"", reading_.vocabulary};
  }
  [[nodiscard]] bool isFirstRow() const { return line_ == answer_.rows.front().line; }
  void refuse(std::size_t column, const Phrase& cause) {
    reading_.refuse(part_, {line_, static_cast<int>(column) + 1},
                    cause(quotedPart(cell(column).rest())));
  }

  bool readSet() {
    Cursor label = cell(0);
    const auto name = takeSetName(label).value_or(WrittenName{}).setIn(reading_.grammar());
    const auto members = name ? membersOfField(cell(1), *name, reading_) : std::nullopt;
    if (members) sheet_.sets[*name] = {*members, line_};
    return members.has_value();
  }

  void readGridRow() {
    // The first line of a grid shows its header.
    if (isFirstRow()) return;
    const SymbolId head = cell(0).takeSymbol().value_or(noSymbol);
    const bool hasStates = reading_.traits().hasAutomaton();
    const std::optional<StateName> state = stateIn(cell(0));
    if (hasStates ? !state : !reading_.grammar().isNonTerminal(head))
      return refuse(0, say::notAStateName);
    for (std::size_t column = 1; column < answer_.header.size(); ++column) {
      if (cell(column).atEnd()) continue;
      const auto symbol = reading_.vocabulary.find(levelled(toCodePoints(answer_.header[column])));
      if (!symbol || (!hasStates && !reading_.grammar().isTerminal(*symbol)))
        refuse(column, say::cellHasNoColumn);
      else if (!hasStates)
        fill(reading_.grammar().symbol(head).name(), *symbol, column,
             predictionsIn(cell(column), head, *symbol));
      else if (part_ == SheetPart::Items)
        addMove(*state, *symbol, column);
      else
        fill(*state, *symbol, column, actionsIn(cell(column)));
    }
  }

  void addMove(const StateName& from, SymbolId symbol, std::size_t column) {
    sheet_.hasGridOfMoves = true;
    if (const std::optional<StateName> to = stateIn(cell(column)))
      sheet_.moves.push_back({from, symbol, *to, line_});
    else if (actionsIn(cell(column)) != Entries{})
      refuse(column, say::notATargetState);
  }

  void fill(const std::string& name, SymbolId symbol, std::size_t column,
            const std::optional<Entries>& entries) {
    if (entries && entries->empty()) return;
    const bool hasStates = reading_.traits().hasAutomaton();
    if (!entries) refuse(column, hasStates ? say::notAnAction : say::notAPrediction);
    if (hasStates && entries && sheet_.shiftSign.empty() && cell(column).isAtOneOf(U"sSdD"))
      sheet_.shiftSign = cell(column).isAtOneOf(U"sS") ? "s" : "d";
    WrittenRow& row = sheet_.rows.try_emplace(name, WrittenRow{{}, line_}).first->second;
    row.cells[symbol] = {entries.value_or(Entries{}), line_, !entries};
  }

  /// Leaves out the end marker. A terminal that is named ε is in quotes.
  Symbols symbolsIn(std::size_t column) {
    Cursor cursor = cell(column);
    if (cursor.rest() == U"ε") return {};
    Symbols symbols = cursor.takeSymbols();
    if (!cursor.atEnd()) refuse(column, say::notASymbolOfSheet);
    std::erase(symbols, endMarkerId);
    return symbols;
  }

  /// The text of a rule may follow its number, but only the number is read.
  [[nodiscard]] WrittenAction actionOfStep() const {
    Cursor cursor = cell(2);
    cursor.takeOneOf(U"r(");
    const std::optional<std::size_t> rule = wholeNumberIn(cursor.takeNumber().value_or(""));
    if (!rule) return actionIn(cell(2));
    return {.kind = WrittenAction::Kind::Rule,
            .rules = {{Entry::Kind::SpeltRule, {}, *rule}},
            .text = quotedPart(cell(2).rest())};
  }

  void readStep() {
    if (part_ == SheetPart::Trace) {
      if (isFirstRow())
        sheet_.traces.push_back(
            {.hasSymbols = true, .topIsFirst = !reading_.traits().hasAutomaton()});
      sheet_.traces.back().rows.push_back({.line = line_,
                                           .symbols = symbolsIn(0),
                                           .input = symbolsIn(1),
                                           .action = actionOfStep()});
    } else if (part_ == SheetPart::Derivation) {
      if (isFirstRow()) sheet_.derivations.push_back({{}, Order::Any});
      sheet_.derivations.back().forms.push_back({symbolsIn(0), line_});
    } else {
      readNode();
    }
  }

  /// A tree is an outline, in which each level is indented by two more spaces.
  void readNode() {
    const std::size_t depth = std::min(cells_.at(0).find_first_not_of(' ') / 2, ancestors_.size());
    const Symbols label = symbolsIn(0);
    ancestors_.resize(depth);
    WrittenTree& tree = depth == 0 ? sheet_.trees.emplace_back() : sheet_.trees.back();
    if (depth > 0) tree[ancestors_.back()].children.push_back(tree.size());
    ancestors_.push_back(tree.size());
    tree.push_back({label.empty() ? noSymbol : label[0], line_});
  }

  Reading& reading_;
  Sheet& sheet_;
  SheetPart part_;
  const FormAnswer& answer_;
  int line_ = 0;
  std::vector<std::u32string> cells_;
  /// The nodes above the next node of a tree, from the root.
  std::vector<std::size_t> ancestors_;
};

}  // namespace

void readFormFields(Reading& reading) {
  for (const auto& [part, answer] : reading.expected.fields)
    FieldReader{reading, part, *answer}.read();
}

}  // namespace slr::detail::sheet
