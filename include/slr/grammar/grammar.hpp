#pragma once

#include <memory>
#include <slr/grammar/precedence.hpp>
#include <slr/grammar/rule.hpp>
#include <slr/grammar/symbol.hpp>
#include <slr/wording/message.hpp>
#include <string_view>
#include <vector>

namespace slr {

namespace detail {
class IndexedGrammar;
class MoveNumbers;
}  // namespace detail

/// A context-free grammar. It never changes, and its copies share everything.
class Grammar {
 public:
  /// Throws Error if a non-terminal has no rule, or a rule holds `$`. A rule that is given twice
  /// stays two rules, which compare unequal: they conflict, as they do in yacc.
  Grammar(NonTerminalSymbol startSymbol, std::vector<Rule> rules, Precedence precedence = {});

  [[nodiscard]] const NonTerminalSymbol& startSymbol() const&;
  /// The rules, in the order given.
  [[nodiscard]] const std::vector<Rule>& rules() const&;
  /// The rules whose left-hand side is `symbol`. Throws Error if it is not of this grammar.
  [[nodiscard]] const std::vector<Rule>& rulesFor(const NonTerminalSymbol& symbol) const&;
  /// The terminals, in the order in which the rules first name them, without `$`.
  [[nodiscard]] const std::vector<TerminalSymbol>& terminals() const&;
  /// The non-terminals, in the order in which they first head a rule.
  [[nodiscard]] const std::vector<NonTerminalSymbol>& nonTerminals() const&;
  [[nodiscard]] const Precedence& precedence() const&;

  /// Whether a terminal or a non-terminal has this name.
  [[nodiscard]] bool usesName(const std::string& name) const;
  /// The place of a rule in `rules()`. Throws Error if it is not there.
  [[nodiscard]] std::size_t indexOf(const Rule& rule) const;
  /// The rule written as `E -> E + T` or `E -> ε`: names, with one blank between any two.
  /// Throws Error if there is none.
  [[nodiscard]] const Rule& rule(std::string_view text) const&;

  /// The rule S' → S of an augmented grammar. Throws Error unless the start symbol has that one
  /// rule and stands on no right-hand side.
  [[nodiscard]] const Rule& startRule() const&;

  // A temporary gives copies, so that `for (auto& rule : augment(grammar).rules())` is safe.
  [[nodiscard]] NonTerminalSymbol startSymbol() const&& { return startSymbol(); }
  [[nodiscard]] std::vector<Rule> rules() const&& { return rules(); }
  [[nodiscard]] std::vector<Rule> rulesFor(const NonTerminalSymbol& symbol) const&& {
    return rulesFor(symbol);
  }
  [[nodiscard]] std::vector<TerminalSymbol> terminals() const&& { return terminals(); }
  [[nodiscard]] std::vector<NonTerminalSymbol> nonTerminals() const&& { return nonTerminals(); }
  [[nodiscard]] Precedence precedence() const&& { return precedence(); }
  [[nodiscard]] Rule rule(std::string_view text) const&& { return rule(text); }
  [[nodiscard]] Rule startRule() const&& { return startRule(); }

  /// The rules, as `E→E+T, E→T`.
  [[nodiscard]] std::string toString() const;

  /// The same grammar in dense numbers, for the library's own use.
  [[nodiscard]] const detail::IndexedGrammar& indexed() const;

 private:
  friend class detail::MoveNumbers;
  struct Data;

  [[nodiscard]] std::optional<std::size_t> find(const Rule& rule) const;

  detail::Handle<const Data> data_;
};

std::ostream& operator<<(std::ostream& stream, const Grammar& grammar);

}  // namespace slr

template <>
struct fmt::formatter<slr::Grammar> : slr::detail::TextFormatter {};
