#include "analysis/column_order.hpp"
#include "classroom/marking/pushdown.hpp"
#include "classroom/questions/question.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

class ItemsQuestion final : public Question {
 public:
  ItemsQuestion() : Question{"items", SheetPart::Items} {}

  [[nodiscard]] bool isAnswered(const Sheet& sheet, const Problem& /*problem*/) const override {
    return !sheet.states.empty();
  }

  [[nodiscard]] std::size_t marksOffered(const Problem& problem) const override {
    if (!problem.traits().hasAutomaton()) {
      if (problem.options.ask.empty()) return 0;
      throw Error{say::itemsAskedForLL1()};
    }
    return static_cast<std::size_t>(problem.table().automaton().stateCount());
  }

  [[nodiscard]] MarkBook mark(SheetWork& work) const override { return work.table().book; }

  [[nodiscard]] const Phrase& prompt(bool /*hasWord*/) const override { return say::promptItems; }

  [[nodiscard]] AnswerForm form(const Problem& problem, Filling filling,
                                Language /*language*/) const override {
    const Sheet blank;
    const Speller spell{problem.indexed(), blank, Speller::Numbering::AsInCourse};
    AnswerForm form{
        AnswerForm::Shape::Named, say::itemsPart(),
        problem.traits().hasLookaheads() ? say::itemsWithLookaheadsHelp() : say::itemsHelp()};
    form.isOpenEnded = form.hasLongValues = true;
    for (std::size_t state = 0; state < rowsOfTable(problem, filling); ++state) {
      form.rows.push_back({fmt::format("I{}", state),
                           filling == Filling::Key
                               ? spell.items(problem.key()[static_cast<KeyId>(state)].items)
                               : ""});
    }
    for (std::size_t state = 0; filling == Filling::Key && state < rowsOfTable(problem, filling);
         ++state) {
      for (const auto& [symbol, target] : problem.key()[static_cast<KeyId>(state)].targets)
        form.rows.push_back({fmt::format("goto(I{}, {})", state, spell.symbol(symbol)),
                             fmt::format("I{}", number(target))});
    }
    return form;
  }
};

class TableQuestion final : public Question {
 public:
  TableQuestion() : Question{"table", SheetPart::Table} {}

  [[nodiscard]] bool isAnswered(const Sheet& sheet, const Problem& /*problem*/) const override {
    return std::ranges::any_of(sheet.rows,
                               [](const auto& row) { return !row.second.cells.empty(); });
  }

  [[nodiscard]] std::size_t marksOffered(const Problem& problem) const override {
    std::size_t marks = 0;
    if (problem.traits().hasAutomaton()) {
      for (const KeyId state : problem.key().states().ids())
        marks += problem.key().marksOfRow(state);
    } else {
      for (const auto& [head, row] : rightRows(problem)) marks += row.cells.size();
    }
    return marks;
  }

  [[nodiscard]] MarkBook mark(SheetWork& work) const override { return work.table().book; }

  [[nodiscard]] const Phrase& prompt(bool /*hasWord*/) const override { return say::promptTable; }

  [[nodiscard]] AnswerForm form(const Problem& problem, Filling filling,
                                Language language) const override {
    const bool hasStates = problem.traits().hasAutomaton();
    const Sheet blank{.shiftSign = say::shiftLetter().text(language)};
    const Speller spell{problem.indexed(), blank, Speller::Numbering::AsInCourse};
    Symbols columns = problem.symbolsOf(columnsOf(problem.grammar));
    std::vector<std::string> labels;
    for (const NonTerminalSymbol& head : problem.grammar.nonTerminals()) {
      if (hasStates)
        columns.push_back(problem.indexed().idOf(head));
      else
        labels.push_back(head.name());
    }
    while (hasStates && labels.size() < rowsOfTable(problem, filling))
      labels.push_back(std::to_string(labels.size()));

    AnswerForm form{AnswerForm::Shape::Grid,
                    say::tablePart(),
                    hasStates ? say::lrTableHelp() : say::ll1TableHelp(),
                    {(hasStates ? say::stateCorner() : say::symbolCorner()).text(language)}};
    form.isOpenEnded = hasStates;
    for (const SymbolId column : columns) form.header.push_back(spell.symbol(column));
    WrittenRows right = filling == Filling::Key ? rightRows(problem) : WrittenRows{};
    for (const std::string& label : labels) {
      AnswerForm::Row& row = form.rows.emplace_back(1, label);
      for (const SymbolId column : columns)
        row.push_back(textOf(right[label].cells[column], column, hasStates, spell));
    }
    return form;
  }

 private:
  static std::string textOf(const WrittenCell& cell, SymbolId column, bool hasStates,
                            const Speller& spell) {
    std::string text;
    for (const Entry& entry : cell.entries) {
      if (!text.empty()) text += hasStates ? "/" : " / ";
      text += entry.kind == Entry::Kind::Move ? spell.move(column, entry.state)
              : hasStates                     ? spell.reduction(spell.ruleOf(entry))
                                              : spell.rule(spell.ruleOf(entry));
    }
    return text;
  }
};

}  // namespace

std::size_t rowsOfTable(const Problem& problem, Filling filling) {
  constexpr std::size_t step = 5;
  if (!problem.traits().hasAutomaton()) return problem.grammar.nonTerminals().size();
  const auto states = static_cast<std::size_t>(problem.table().automaton().stateCount());
  return filling == Filling::Key ? states : (states / step + 1) * step;
}

Questions tableQuestions() {
  static const ItemsQuestion items;
  static const TableQuestion table;
  return {&items, &table};
}

}  // namespace slr::detail::sheet
