#include "reader/grammar_writer.hpp"

#include <algorithm>

#include "grammar/utf8.hpp"
#include "reader/associativity.hpp"
#include "reader/characters.hpp"
#include "reader/course/passes.hpp"

namespace slr::detail {
namespace {

bool isWord(const std::string& name) {
  const std::u32string letters = toCodePoints(name);
  return !letters.empty() && letters[0] != '\'' &&
         std::all_of(letters.begin(), letters.end(), [](char32_t letter) {
           return (isWordCharacter(letter) && plainForm(letter) == letter) || letter == '\'';
         });
}

/// A word, or words with hyphens between them.
bool canHeadARule(std::string name) {
  if (name.starts_with('-') || name.ends_with('-')) return false;
  std::replace(name.begin(), name.end(), '-', '_');
  return isWord(name);
}

class Writer {
 public:
  Writer(const Grammar& grammar, bool quotesAll) : grammar_{grammar}, quotesAll_{quotesAll} {}

  [[nodiscard]] std::string write(const std::vector<TokenPattern>& patterns) const {
    std::string text;
    for (const auto& [terminal, pattern] : patterns) {
      text += fmt::format("{} /{}/\n", terminal ? "%token " + spell(*terminal) : "%skip", pattern);
    }
    for (const PrecedenceLevel& level : grammar_.precedence().levels()) text += write(level) + '\n';
    // A first rule S' → S would be taken for the augmentation.
    const Rule& first = grammar_.rules().front();
    if (first.lhs() != grammar_.startSymbol() || first.lhs().name().ends_with('\'')) {
      text += "%start " + spell(grammar_.startSymbol()) + "\n";
    }
    return text + writeRules();
  }

  [[nodiscard]] std::string write(const PrecedenceLevel& level) const {
    std::string line{keywordOf(level.associativity)};
    for (const TerminalSymbol& terminal : level.terminals) line += " " + spell(terminal);
    return line;
  }

 private:
  [[nodiscard]] std::string spell(const Symbol& symbol) const {
    const std::string& name = symbol.name();
    if (symbol.isNonTerminal()) return canHeadARule(name) ? name : "<" + name + ">";
    if (name.size() > 2 && name.starts_with('\'') && name.ends_with('\'')) {
      const std::string inner = name.substr(1, name.size() - 2);
      if (inner == "$" || heads_.contains(NonTerminalSymbol{inner})) return quotedName(inner);
    }
    const bool isSign =
        characterCount(name) <= 2 && name.find_first_of("|'\"# \t\n\r") == std::string::npos;
    const bool isSafe = !quotesAll_ && (isWord(name) || isSign) && !course::spellsEmptyWord(name);
    return isSafe ? name : quotedName(name);
  }

  [[nodiscard]] std::string writeBody(const Rule& rule) const {
    std::string text = rule.rhs().empty() ? " ε" : "";
    for (const Symbol& symbol : rule.rhs()) text += " " + spell(symbol);
    const std::optional<TerminalSymbol>& precedence = rule.precedenceSymbol();
    if (precedence && grammar_.precedence().levelOf(*precedence))
      text += " %prec " + spell(*precedence);
    return text;
  }

  [[nodiscard]] std::string writeRules() const {
    constexpr std::size_t width = 90;
    std::string text;
    std::size_t lineStart = 0;
    const Rule* previous = nullptr;
    for (const Rule& rule : grammar_.rules()) {
      const std::string body = writeBody(rule);
      const bool isNewHead = previous == nullptr || previous->lhs() != rule.lhs();
      if (isNewHead || text.size() - lineStart + body.size() > width) {
        if (previous != nullptr) text += '\n';
        lineStart = text.size();
        const std::string head = spell(rule.lhs());
        text +=
            isNewHead ? head + " ->" : std::string(std::min(characterCount(head), width) + 1, ' ');
      }
      text += isNewHead ? body : " |" + body;
      previous = &rule;
    }
    return text + '\n';
  }

  const Grammar& grammar_;
  const std::set<NonTerminalSymbol> heads_{grammar_.nonTerminals().begin(),
                                           grammar_.nonTerminals().end()};
  bool quotesAll_;
};

bool readsBackAs(const std::string& text, const Grammar& grammar) {
  try {
    const Grammar read = readGrammar(text, {Notation::Course, SIZE_MAX, SIZE_MAX}).grammar;
    return std::equal(read.rules().begin(), read.rules().end(), grammar.rules().begin(),
                      grammar.rules().end(), [](const Rule& one, const Rule& other) {
                        return one.lhs() == other.lhs() && one.rhs() == other.rhs();
                      });
  } catch (const ReadError&) {
    return false;
  }
}

}  // namespace

std::string quotedName(std::string_view name) {
  std::string text = "'";
  for (const char byte : name) {
    const std::size_t escape = std::string_view{"\\'\n\t\r"}.find(byte);
    if (escape != std::string_view::npos) text += '\\';
    text += escape == std::string_view::npos ? byte : std::string_view{"\\'ntr"}[escape];
  }
  return text + "'";
}

std::string writeLevel(const PrecedenceLevel& level, const GrammarFile& file) {
  if (file.notation == Notation::Course) return Writer{file.grammar, false}.write(level);
  std::string line{keywordOf(level.associativity)};
  for (const TerminalSymbol& terminal : level.terminals) {
    // A literal has lost its quotes, so the text is asked how it was written.
    const std::string& name = terminal.name();
    const std::string asString = '"' + name + '"';
    const bool isCharacter =
        characterCount(name) == 1 &&
        (!isWord(name) || file.text.find(quotedName(name)) != std::string::npos);
    const bool isString =
        name.size() > 1 && !isWord(name) && file.text.find(asString) != std::string::npos;
    line += " " + (isCharacter ? quotedName(name) : isString ? asString : name);
  }
  return line;
}

std::string writeGrammar(const Grammar& grammar, const std::vector<TokenPattern>& patterns) {
  // How a bare word is read depends on the whole file, so the reader itself is the judge.
  for (const bool quotesAll : {false, true}) {
    std::string text = Writer{grammar, quotesAll}.write(patterns);
    if (readsBackAs(text, grammar)) return text;
  }
  throw Error{say::cannotBeWritten()};
}

}  // namespace slr::detail
