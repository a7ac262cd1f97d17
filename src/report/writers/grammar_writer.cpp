// The way an unquoted word is read depends on the whole file. Each text written here is therefore
// checked by reading it back with the grammar reader.

#include "report/writers/grammar_writer.hpp"

#include <algorithm>

#include "grammar/renaming.hpp"
#include "parser/lexing/lexicon.hpp"
#include "reader/reading.hpp"
#include "report/writers/course_writer.hpp"
#include "text/quoting.hpp"
#include "wording/reader.hpp"

namespace slr::detail {
namespace {

using Literals = std::map<std::string, TerminalSymbol>;

/// Reads the text back. Returns its lexer if the text gives the same grammar, otherwise nullopt.
std::optional<Lexer> readBack(const std::string& text, const Grammar& grammar) {
  try {
    const GrammarFile file = readGrammar(text, {Notation::Course, SIZE_MAX, SIZE_MAX});
    return haveOneTable(file.grammar, grammar) ? std::optional{file.lexer} : std::nullopt;
  } catch (const ReadError&) {
    return std::nullopt;
  }
}

struct NotationRemarks {
  std::size_t count;
  std::vector<std::string> confirmations;
};

/// The text must be readable.
NotationRemarks remarksAbout(const std::string& text) {
  Reading reading{text, {Notation::Course, SIZE_MAX, SIZE_MAX}};
  Draft draft = readCourseNotation(reading);
  return {reading.takeDiagnostics().size(), std::move(draft.confirmations)};
}

bool canBeWritten(const Symbol& symbol) {
  const NonTerminalSymbol head =
      symbol.asNonTerminal().value_or(NonTerminalSymbol{symbol.name() == "S" ? "T" : "S"});
  const Grammar alone{head, {Rule{head, {symbol, symbol}}}};
  return readBack(CourseWriter{alone, true}.write(std::vector<TokenPattern>{}), alone).has_value();
}

/// Chooses new names for the symbols that the course notation cannot express, such as a yacc
/// literal that is not a character.
NewNames namesToChange(const Grammar& grammar) {
  SymbolSet symbols{grammar.terminals().begin(), grammar.terminals().end()};
  symbols.insert(grammar.nonTerminals().begin(), grammar.nonTerminals().end());
  for (const PrecedenceLevel& level : grammar.precedence().levels())
    symbols.insert(level.terminals.begin(), level.terminals.end());

  NewNames names;
  std::size_t count = 0;
  for (const Symbol& symbol : symbols) {
    if (canBeWritten(symbol)) continue;
    std::string& name = names[symbol];
    do {
      name = fmt::format("renamed_{}", ++count);
    } while (grammar.usesName(name) || symbols.contains(TerminalSymbol{name}));
  }
  return names;
}

/// Returns the literals of `wanted` that the lexer lacks. The literal of a terminal that no rule
/// uses is not counted if the lexer rejects that text anyway.
Literals lackedBy(const Lexer& lexer, Literals wanted, const Grammar& grammar) {
  const Literals present = lexer.lexicon()->literals();
  const SymbolSet used{grammar.terminals().begin(), grammar.terminals().end()};
  std::erase_if(wanted, [&](const auto& literal) {
    const auto& [text, terminal] = literal;
    if (present.contains(text)) return present.at(text) == terminal;
    return !used.contains(terminal) && lexer.lexicon()->match(text, 0).length == 0;
  });
  return wanted;
}

/// Returns nullopt if the written rules do not read back as the same grammar.
std::optional<WrittenGrammar> tryToWrite(const Grammar& grammar, bool quotesAll,
                                         const Literals& literals,
                                         const std::vector<TokenPattern>& patterns) {
  const CourseWriter writer{grammar, quotesAll};
  WrittenGrammar written{grammar, writer.write(patterns), {}};
  std::optional<Lexer> lexer = readBack(written.text, grammar);
  if (!lexer) return std::nullopt;
  if (const std::string stated = withGuessesStated(written.text);
      stated != written.text && readBack(stated, grammar))
    written.text = stated;

  std::string aliases;
  for (const auto& [text, terminal] : lackedBy(*lexer, literals, grammar)) {
    if (canBeWritten(terminal) && (text == "$" || canBeWritten(TerminalSymbol{text})))
      aliases += writer.writeAlias(terminal, text);
  }
  if (const auto spelling =
          aliases.empty() ? std::nullopt : readBack(aliases + written.text, grammar)) {
    written.text.insert(0, aliases);
    lexer = spelling;
  }

  Literals changed = lackedBy(*lexer, literals, grammar);
  for (const auto& literal : lexer->lexicon()->literals()) {
    if (!literals.contains(literal.first)) changed.insert(literal);
  }
  for (const auto& [text, terminal] : changed)
    written.losses.push_back(say::spellingChanged(quotedName(text)));
  return written;
}

std::optional<WrittenGrammar> tryToWrite(const Grammar& grammar, const Literals& literals,
                                         const std::vector<TokenPattern>& patterns) {
  std::optional<WrittenGrammar> bare = tryToWrite(grammar, false, literals, patterns);
  const std::size_t remarks = bare ? remarksAbout(bare->text).count : SIZE_MAX;
  if (remarks == 0) return bare;
  std::optional<WrittenGrammar> quoted = tryToWrite(grammar, true, literals, patterns);
  return quoted && remarksAbout(quoted->text).count < remarks ? quoted : bare;
}

}  // namespace

std::string withGuessesStated(const std::string& text) {
  constexpr std::string_view token = "%token";
  std::string directives;
  std::string terminals;
  for (const std::string& directive : remarksAbout(text).confirmations) {
    if (directive.starts_with(token)) {
      terminals += directive.substr(token.size());
    } else {
      directives += directive + "\n";
    }
  }
  if (!terminals.empty()) directives += fmt::format("{}{}\n", token, terminals);
  return directives + text;
}

bool haveOneTable(const Grammar& one, const Grammar& other) {
  const auto sameRule = [&](const Rule& mine, const Rule& theirs) {
    return mine.lhs() == theirs.lhs() && mine.rhs() == theirs.rhs() &&
           one.precedence().levelOf(mine) == other.precedence().levelOf(theirs);
  };
  const auto sameLevel = [](const PrecedenceLevel& mine, const PrecedenceLevel& theirs) {
    return mine.associativity == theirs.associativity &&
           std::ranges::is_permutation(mine.terminals, theirs.terminals);
  };
  return one.startSymbol() == other.startSymbol() &&
         std::ranges::equal(one.rules(), other.rules(), sameRule) &&
         std::ranges::equal(one.precedence().levels(), other.precedence().levels(), sameLevel);
}

WrittenGrammar writeGrammar(const Grammar& grammar, const GrammarFile& source) {
  const std::vector<TokenPattern>& patterns = source.patterns;
  SymbolSet removed{source.grammar.terminals().begin(), source.grammar.terminals().end()};
  for (const TerminalSymbol& terminal : grammar.terminals()) removed.erase(terminal);
  Literals literals = source.lexer.lexicon()->literals();
  std::erase_if(literals, [&](const auto& literal) { return removed.contains(literal.second); });
  if (std::optional<WrittenGrammar> written = tryToWrite(grammar, literals, patterns))
    return *written;

  const NewNames names = namesToChange(grammar);
  for (auto& [text, terminal] : literals) terminal = renamed(terminal, names);
  for (const auto& [symbol, name] : names) {
    if (symbol.isTerminal()) literals.emplace(name, TerminalSymbol{name});
  }
  std::optional<WrittenGrammar> written = tryToWrite(renamed(grammar, names), literals, patterns);
  if (!written) throw Error{say::cannotBeWritten()};
  for (const auto& [symbol, name] : names)
    written->losses.push_back(say::renamedToBeWritten(symbol, name));
  return *written;
}

}  // namespace slr::detail
