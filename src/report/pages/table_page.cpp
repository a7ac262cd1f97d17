#include <algorithm>
#include <map>

#include "grammar/indexed_grammar.hpp"
#include "report/pages/pages.hpp"

namespace slr::report {
namespace {

/// A table with more columns is listed row by row, since most of its cells are empty.
bool isShownAsGrid(const Page& page, std::size_t columns) {
  constexpr std::size_t mostColumns = 60;
  return columns <= mostColumns || page.document().takesOnlyTables();
}

/// As in the course, LR(0) has one column for a state's reduction, unless precedence tells
/// terminals apart.
bool hasReductionColumn(const Subject& subject) {
  return subject.method() == Method::LR0 && subject.table().resolutionCount() == 0 &&
         !(subject.resolves() && subject.hasConflicts());
}

std::size_t placeOf(const NonTerminalSymbol& symbol, const Grammar& grammar) {
  return number(grammar.indexed().idOf(symbol)) - grammar.indexed().terminalCount();
}

Text signsOf(const Page& page, std::span<const Action> actions, bool isConflict) {
  std::string text;
  for (const Action& action : actions) text += (text.empty() ? "" : "/") + page.sign(action);
  return {text, isConflict ? Style::Conflict : Style::Plain};
}

Text cellText(const Page& page, const ActionCell& cell, StateNumber state) {
  if (cell.actions.size() == 1 || !page.subject().resolves())
    return signsOf(page, cell.actions, cell.actions.size() > 1);
  return {page.sign(page.subject().winnerOf(state, cell.terminal)), Style::Conflict};
}

Row rowOf(const Page& page, StateNumber state, std::size_t width) {
  const Subject& subject = page.subject();
  const std::size_t firstGoTo = 1 + page.terminals().size();
  const std::vector<ActionCell> cells = subject.table().row(state);
  Row row(width);
  row[0] = Text{state};
  for (const ActionCell& cell : cells) {
    Text& text = row[1 + page.columnOf(cell.terminal)];
    if (!hasReductionColumn(subject)) {
      text = cellText(page, cell, state);
    } else if (cell.terminal ==
               TerminalSymbol::endMarker()) {  // It has all the state's reductions.
      text = signsOf(page, cell.actions, std::any_of(cells.begin(), cells.end(), [](const auto& c) {
                       return c.actions.size() > 1;
                     }));
    } else if (cell.actions[0].kind() == Action::Kind::Shift) {
      text = signsOf(page, std::span{cell.actions}.first(1), cell.actions.size() > 1);
    }
  }
  for (const auto& [from, symbol, to] : subject.table().automaton().transitions(state)) {
    if (const auto head = symbol.asNonTerminal())
      row[firstGoTo + placeOf(*head, subject.grammar())] = Text{to};
  }
  return row;
}

/// The cells of a row that say the same, on one line.
std::vector<Text> listRow(const Page& page, const Text& title,
                          const std::vector<std::pair<Text, Symbol>>& cells) {
  std::vector<std::pair<Text, std::vector<Symbol>>> groups;
  std::map<std::pair<std::string, Style>, std::size_t> places;
  for (const auto& [text, symbol] : cells) {
    const auto place = places.try_emplace({text.plain(), text.spans()[0].style}, groups.size());
    if (place.second) groups.push_back({text, {}});
    groups[place.first->second].second.push_back(symbol);
  }
  std::vector<Text> lines{title};
  for (const auto& [text, symbols] : groups) {
    const bool isConflict = text.spans()[0].style == Style::Conflict;
    lines.push_back(Text{"    "} + page.words(isConflict ? say::conflictOn : say::cellOn, text,
                                              page.set(symbols)));
  }
  return lines;
}

void writeLRTable(const Page& page) {
  const Subject& subject = page.subject();
  const LRAutomaton& automaton = subject.table().automaton();
  Row header{page.words(say::stateColumn)};
  for (const TerminalSymbol& terminal : page.terminals()) header.push_back(textOf(terminal));
  if (hasReductionColumn(subject)) header.back() = page.words(say::reductionColumn);
  const std::vector<Table::Group> groups{{"action", 1}, {"goto", header.size()}};
  for (const NonTerminalSymbol& symbol : subject.grammar().nonTerminals())
    header.push_back(textOf(symbol));

  if (isShownAsGrid(page, header.size())) {
    const auto row = [&](std::size_t state) {
      return rowOf(page, static_cast<StateNumber>(state), header.size());
    };
    return page.document().add(
        Table{header, static_cast<std::size_t>(automaton.stateCount()), row, true, groups});
  }
  page.paragraph(say::listedByRow, header.size() - 1);
  for (StateNumber state = 0; state < automaton.stateCount(); ++state) {
    std::vector<std::pair<Text, Symbol>> cells;
    for (const ActionCell& cell : subject.table().row(state))
      cells.emplace_back(cellText(page, cell, state), cell.terminal);
    for (const auto& [from, symbol, to] : automaton.transitions(state)) {
      if (symbol.isNonTerminal()) cells.emplace_back(fmt::format("goto {}", to), symbol);
    }
    page.listing(listRow(page, page.words(say::stateTitle, state).styled(Style::Strong), cells));
  }
}

void writeLL1Table(const Page& page) {
  const Subject& subject = page.subject();
  const std::vector<NonTerminalSymbol>& heads = subject.grammar().nonTerminals();
  const auto cellsOf = [&](const NonTerminalSymbol& head) {
    std::vector<std::pair<Text, Symbol>> cells;
    for (const auto& [terminal, rules] : subject.ll1Table().row(head)) {
      std::string numbers;
      for (const Rule& rule : rules)
        numbers += fmt::format("{}({})", numbers.empty() ? "" : "/", subject.numberOf(rule));
      const bool isShort =
          rules.size() == 1 && rules[0].rhs().size() < 8 && textOf(rules[0]).width() <= 24;
      cells.emplace_back(isShort ? textOf(rules[0])
                                 : Text{numbers, rules.size() > 1 ? Style::Conflict : Style::Plain},
                         terminal);
    }
    return cells;
  };

  Row header{page.words(say::symbolColumn)};
  for (const TerminalSymbol& terminal : page.terminals()) header.push_back(textOf(terminal));
  if (!isShownAsGrid(page, header.size())) {
    page.paragraph(say::listedByRow, header.size() - 1);
    for (const NonTerminalSymbol& head : heads)
      page.listing(listRow(page, textOf(head), cellsOf(head)));
    return;
  }
  const auto row = [&](std::size_t index) {
    Row cells(header.size());
    cells[0] = textOf(heads[index]);
    for (const auto& [text, terminal] : cellsOf(heads[index]))
      cells[1 + page.columnOf(terminal)] = text;
    return cells;
  };
  page.document().add(Table{header, heads.size(), row, true});
}

/// Lists the first few of many things.
template <class Things, class Describe>
void listSome(const Page& page, const Things& things, Describe describe) {
  constexpr std::size_t most = 40;
  std::vector<Text> lines;
  for (std::size_t i = 0; i < std::min(things.size(), most); ++i)
    lines.push_back(describe(things[i]));
  if (things.size() > most) lines.push_back(page.words(say::andMore, things.size() - most));
  page.listing(std::move(lines));
}

void writeConflicts(const Page& page) {
  const Subject& subject = page.subject();
  if (subject.isLL1()) {
    std::vector<Text> lines;
    for (const NonTerminalSymbol& head : subject.grammar().nonTerminals()) {
      for (const auto& [terminal, rules] : subject.ll1Table().row(head)) {
        if (rules.size() > 1) lines.push_back(describe(page, LL1Conflict{head, terminal, rules}));
      }
    }
    return listSome(page, lines, [](const Text& line) { return line; });
  }
  listSome(page, subject.table().conflicts(),
           [&](const Conflict& conflict) { return describe(page, conflict); });
  if (subject.resolves()) page.paragraph(say::settledAsYacc);
}

void writeResolutions(const Page& page) {
  constexpr std::array reasons{&say::terminalBindsTighter, &say::rightAssociative,
                               &say::ruleBindsTighter, &say::leftAssociative, &say::nonAssociative};
  page.paragraph(say::precedenceChose, page.subject().table().resolutionCount());
  listSome(page, page.subject().table().resolutions(), [&](const Resolution& choice) {
    return page.words(
        say::choiceMade, choice.state, textOf(choice.terminal), page.sign(choice.winner),
        signsOf(page, choice.losers, false),
        page.words(*reasons.at(static_cast<std::size_t>(choice.reason)), textOf(choice.terminal)));
  });
}

}  // namespace

Text describe(const Page& page, const Conflict& conflict) {
  std::vector<Text> actions;
  for (const Action& action : conflict.actions) actions.push_back(page.inWords(action));
  return page.words(say::conflictInState, conflict.state, textOf(conflict.terminal),
                    join(actions, page.words(say::orElse)));
}

Text describe(const Page& page, const LL1Conflict& conflict) {
  std::vector<Text> rules;
  for (const Rule& rule : conflict.rules) rules.push_back(textOf(rule));
  return page.words(say::conflictInRow, textOf(conflict.nonTerminal), textOf(conflict.terminal),
                    join(rules, page.words(say::orElse)));
}

void writeTableSummary(const Page& page) {
  const Subject& subject = page.subject();
  Text conflicts = page.words(say::noConflict).styled(Style::Good);
  if (subject.isLL1()) {
    if (subject.hasConflicts())
      conflicts =
          page.words(say::cellsInConflict, subject.ll1Table().conflictCount()).styled(Style::Bad);
    return page.paragraph(say::ll1Summary, subject.grammar().nonTerminals().size(), conflicts);
  }
  const AnnotatedTable& table = subject.table();
  if (table.hasConflicts())
    conflicts = page.words(say::conflictCounts, table.shiftReduceCount(), table.reduceReduceCount())
                    .styled(Style::Bad);
  page.paragraph(say::lrSummary, page.methodName(), table.automaton().stateCount(), conflicts);
}

void writeTable(const Page& page) {
  const Subject& subject = page.subject();
  if (subject.isLL1()) {
    writeLL1Table(page);
  } else {
    writeLRTable(page);
  }
  writeTableSummary(page);
  if (subject.hasConflicts()) writeConflicts(page);
  if (!subject.isLL1() && subject.table().resolutionCount() > 0) writeResolutions(page);
}

std::optional<std::pair<std::size_t, std::size_t>> cellOf(const Page& page, const Trace& trace,
                                                          const Trace::Step& step) {
  if (step.top == Trace::bottom) return std::nullopt;
  const Trace::Entry& top = trace.entries[step.top];
  std::size_t column = page.columnOf(trace.input[step.inputIndex]);
  if (column == page.terminals().size()) return std::nullopt;
  if (page.subject().isLL1()) {
    const std::optional<NonTerminalSymbol> head = top.symbol.value().asNonTerminal();
    if (!head) return std::nullopt;
    return std::pair{placeOf(*head, page.subject().grammar()), 1 + column};
  }
  if (step.kind == Trace::Step::Kind::Reduce && hasReductionColumn(page.subject()))
    column = page.terminals().size() - 1;
  return std::pair{static_cast<std::size_t>(top.state), 1 + column};
}

}  // namespace slr::report
