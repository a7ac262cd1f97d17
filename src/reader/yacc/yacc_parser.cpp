#include "reader/yacc/yacc_parser.hpp"

#include <algorithm>
#include <charconv>

#include "reader/associativity.hpp"

namespace slr::detail::yacc {
namespace {

using Kind = Lexeme::Kind;

/// The directives that have no effect on the grammar or on its conflicts.
bool isAboutCode(const std::string& directive) {
  constexpr std::string_view names =
      " %code %debug %define %defines %destructor %error-verbose %file-prefix %fixed-output-files "
      "%glr-parser %header %ident %initial-action %language %lex-param %locations %name-prefix "
      "%no-lines %nondeterministic-parser %nterm %output %param %parse-param %printer %pure-parser "
      "%require %skeleton %token-table %type %union %verbose %yacc ";
  return names.find(" " + directive + " ") != std::string_view::npos;
}

class OutlineParser {
 public:
  OutlineParser(const std::vector<Lexeme>& lexemes, Reading& reading)
      : lexemes_{lexemes}, reading_{reading} {}

  Outline parse() && {
    if (std::none_of(lexemes_.begin(), lexemes_.end(),
                     [](const Lexeme& l) { return l.kind == Kind::Section; })) {
      reading_.fail(peek().position,
                    peek().kind == Kind::End ? say::noRules() : say::noSectionMark());
    }
    while (!accept(Kind::Section)) {
      if (!accept(Kind::Code) && !acceptSign(';')) parseDeclaration();
    }
    inRules_ = true;
    while (peek().kind != Kind::End) {
      if (atHead()) {
        parseRules();
      } else if (!acceptSign(';') && !accept(Kind::Code)) {
        parseDeclaration();
      }
    }
    if (outline_.rules.empty()) reading_.fail(peek().position, say::noRules());
    return std::move(outline_);
  }

 private:
  [[nodiscard]] const Lexeme& peek(std::size_t ahead = 0) const {
    return lexemes_[std::min(place_ + ahead, lexemes_.size() - 1)];
  }
  const Lexeme& take() { return lexemes_[place_++]; }
  bool accept(Kind kind) { return peek().kind == kind && (++place_, true); }
  bool acceptSign(char sign) { return peek().isSign(sign) && (++place_, true); }

  [[noreturn]] void refuse() const {
    const std::string text = peek().kind == Kind::Code ? "{" : peek().text;
    reading_.fail(peek().position,
                  (inRules_ ? say::unexpectedInRules : say::unexpectedInDeclarations)(text));
  }

  /// A rule's semicolon is optional, so only the colon tells a head from one more symbol.
  [[nodiscard]] bool atHead() const {
    return inRules_ && peek().kind == Kind::Name &&
           peek(peek(1).kind == Kind::Reference ? 2 : 1).isSign(':');
  }
  [[nodiscard]] bool atSymbol() const { return peek().isSymbol() && !atHead(); }

  const Lexeme& takeSymbol(const Lexeme& directive) {
    if (!atSymbol()) reading_.fail(directive.position, say::operandNeeded(directive.text));
    return take();
  }

  std::size_t takeNumber(const Lexeme& directive) {
    if (peek().kind != Kind::Number)
      reading_.fail(directive.position, say::numberNeeded(directive.text));
    std::string_view digits = take().text;
    const bool isHexadecimal = digits.starts_with("0x") || digits.starts_with("0X");
    if (isHexadecimal) digits.remove_prefix(2);
    std::size_t value = 0;
    const char* const end = digits.data() + digits.size();
    const auto result = std::from_chars(digits.data(), end, value, isHexadecimal ? 16 : 10);
    if (result.ec != std::errc{} || result.ptr != end) {
      reading_.fail(directive.position, say::numberNeeded(directive.text));
    }
    return value;
  }

  void parseDeclaration() {
    if (peek().kind != Kind::Directive) refuse();
    const Lexeme& directive = take();
    const std::string& name = directive.text;
    if (name == "%token" || name == "%term") {
      parseTokens(directive);
    } else if (const auto associativity = associativityOf(name == "%binary" ? "%nonassoc" : name)) {
      parseLevel(directive, *associativity);
    } else if (name == "%start") {
      const bool isSecond = outline_.start.has_value();
      outline_.start = takeSymbol(directive);
      if (isSecond || atSymbol()) reading_.fail(directive.position, say::oneStartSymbol());
    } else if (name == "%expect") {
      outline_.expectedShiftReduce = takeNumber(directive);
    } else if (name == "%expect-rr") {
      outline_.expectedReduceReduce = takeNumber(directive);
    } else if (name == "%default-prec" || name == "%no-default-prec") {
      outline_.hasDefaultPrecedence = name == "%default-prec";
    } else {
      skipDeclaration(directive);
    }
  }

  void skipDeclaration(const Lexeme& directive) {
    if (!isAboutCode(directive.text))
      reading_.warn(directive.position, say::directiveSkipped(directive.text));
    if (directive.text == "%define" && peek().text == "lr.type" && peek(1).text != "lalr") {
      reading_.warn(directive.position, say::lrTypeIgnored());
    }
    while (peek().kind != Kind::Directive && peek().kind != Kind::Section &&
           peek().kind != Kind::End && !peek().isSign(';') && !atHead()) {
      take();
    }
  }

  void parseTokens(const Lexeme& directive) {
    while (accept(Kind::Tag) || atSymbol()) {
      if (!atSymbol()) continue;
      Outline::Token token{take()};
      if (peek().kind == Kind::Number) token.isEnd = takeNumber(directive) == 0;
      if (token.name.kind != Kind::String && peek().kind == Kind::String) token.alias = take().text;
      outline_.tokens.push_back(std::move(token));
    }
  }

  void parseLevel(const Lexeme& directive, Associativity associativity) {
    Outline::Level level{associativity, {}};
    while (accept(Kind::Tag) || accept(Kind::Number) || atSymbol()) {
      if (atSymbol()) level.terminals.push_back(take());
    }
    if (level.terminals.empty())
      reading_.fail(directive.position, say::operandNeeded(directive.text));
    outline_.levels.push_back(std::move(level));
  }

  void parseRules() {
    const Lexeme& head = take();
    accept(Kind::Reference);
    take();
    parseAlternative(head, head.position);
    while (acceptSign(';') || peek().isSign('|')) {
      if (peek().isSign('|')) parseAlternative(head, take().position);
    }
  }

  void parseAlternative(const Lexeme& head, Position position) {
    Outline::Alternative rule{head, {}, position};
    std::optional<Position> action;
    while (true) {
      if (atSymbol() || peek().kind == Kind::Code) {
        if (action) rule.body.push_back(addMidRule(*action));
        action.reset();
        const Lexeme& lexeme = take();
        if (lexeme.kind == Kind::Code) {
          action = lexeme.position;
        } else {
          rule.body.push_back(lexeme);
        }
      } else if (peek().isSign('=') && peek(1).kind == Kind::Code) {
        take();  // Old yacc wrote `= { … }`.
      } else if (!accept(Kind::Tag) && !accept(Kind::Reference) && !parseRuleDirective(rule)) {
        break;
      }
    }
    reading_.countRule();
    outline_.rules.push_back(std::move(rule));
  }

  bool parseRuleDirective(Outline::Alternative& rule) {
    if (peek().kind != Kind::Directive) return false;
    const std::string& name = peek().text;
    if (name == "%prec") {
      rule.precedence = takeSymbol(take());
    } else if (name == "%dprec" || name == "%expect" || name == "%expect-rr") {
      takeNumber(take());
    } else if (name == "%empty" || name == "%merge" || name == "%?") {
      take();
    } else {
      return false;
    }
    return true;
  }

  Lexeme addMidRule(Position position) {
    reading_.countRule();
    Lexeme symbol{Kind::Name, fmt::format("$@{}", ++midRuleCount_), position};
    outline_.rules.push_back({symbol, {}, position});
    return symbol;
  }

  const std::vector<Lexeme>& lexemes_;
  Reading& reading_;
  std::size_t place_ = 0;
  bool inRules_ = false;
  std::size_t midRuleCount_ = 0;
  Outline outline_;
};

}  // namespace

Outline parse(const std::vector<Lexeme>& lexemes, Reading& reading) {
  return OutlineParser{lexemes, reading}.parse();
}

}  // namespace slr::detail::yacc
