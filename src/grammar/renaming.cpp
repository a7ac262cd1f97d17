#include "grammar/renaming.hpp"

namespace slr::detail {

Grammar renamed(const Grammar& grammar, const NewNames& names) {
  std::vector<Rule> rules;
  for (const Rule& rule : grammar.rules()) {
    std::vector<Symbol> rhs;
    for (const Symbol& symbol : rule.rhs()) {
      rhs.push_back(symbol.isTerminal() ? Symbol{renamed(*symbol.asTerminal(), names)}
                                        : Symbol{renamed(*symbol.asNonTerminal(), names)});
    }
    const std::optional<TerminalSymbol>& ranker = rule.precedenceSymbol();
    rules.emplace_back(renamed(rule.lhs(), names), rhs, ranker ? renamed(*ranker, names) : ranker);
  }
  std::vector<PrecedenceLevel> levels = grammar.precedence().levels();
  for (PrecedenceLevel& level : levels) {
    for (TerminalSymbol& terminal : level.terminals) terminal = renamed(terminal, names);
  }
  return {renamed(grammar.startSymbol(), names), std::move(rules), Precedence{std::move(levels)}};
}

}  // namespace slr::detail
