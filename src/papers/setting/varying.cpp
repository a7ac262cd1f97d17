#include "papers/setting/varying.hpp"

#include "grammar/renaming.hpp"
#include "text/unicode/characters.hpp"

namespace slr::papers {
namespace {

// These leave out the letters that mean something else in an answer, such as I0, s5, d5, r2 and e.
constexpr std::string_view capitals = "ABCEFHKLMNPRSTUVWXYZ";
constexpr std::string_view smallLetters = "abcfhkmnptuvwxyz";

bool isSingleLetter(const Symbol& symbol) {
  return symbol.name().size() == 1 &&
         detail::isLatinLetter(static_cast<unsigned char>(symbol.name()[0]));
}

/// Gives each symbol a letter of its own, or renames none if there are too few letters.
void addNames(const std::vector<Symbol>& symbols, std::string_view alphabet, detail::Dice& dice,
              detail::NewNames& names) {
  if (symbols.size() > alphabet.size()) return;
  std::string letters{alphabet};
  dice.shuffle(letters);
  for (std::size_t index = 0; index < symbols.size(); ++index)
    names.emplace(symbols[index], letters.substr(index, 1));
}

/// The rules of a non-terminal stay together, and those of the start symbol come first.
Grammar reordered(const Grammar& grammar, detail::Dice& dice) {
  std::vector<NonTerminalSymbol> heads = grammar.nonTerminals();
  dice.shuffle(heads);
  std::swap(heads.front(), *std::ranges::find(heads, grammar.startSymbol()));
  std::vector<Rule> rules = grammar.rules();
  dice.shuffle(rules);
  std::ranges::stable_sort(rules, {},
                           [&](const Rule& rule) { return std::ranges::find(heads, rule.lhs()); });
  return {grammar.startSymbol(), std::move(rules), grammar.precedence()};
}

}  // namespace

PaperExercise varied(PaperExercise exercise, detail::Dice& dice) {
  const Grammar& grammar = exercise.grammar();
  std::vector<Symbol> letters;
  std::ranges::copy_if(grammar.terminals(), std::back_inserter(letters), isSingleLetter);
  detail::NewNames names;
  addNames({grammar.nonTerminals().begin(), grammar.nonTerminals().end()}, capitals, dice, names);
  addNames(letters, smallLetters, dice, names);

  // When conflicts are resolved, an earlier rule wins, so the order is part of the exercise.
  exercise.file =
      fileOf(detail::renamed(exercise.resolves ? grammar : reordered(grammar, dice), names));
  exercise.varies = false;
  for (PaperQuestion& question : exercise.questions) {
    if (!question.word) continue;
    for (TerminalSymbol& terminal : *question.word) terminal = detail::renamed(terminal, names);
  }
  return exercise;
}

}  // namespace slr::papers
