#include <slr/grammar/precedence.hpp>

#include "wording/library.hpp"

namespace slr {

Precedence::Precedence(std::vector<PrecedenceLevel> levels) : levels_{std::move(levels)} {
  for (std::size_t level = 0; level < levels_.size(); ++level) {
    for (const TerminalSymbol& terminal : levels_[level].terminals) {
      if (!levelOf_.emplace(terminal, level).second) throw Error{say::precedenceTwice(terminal)};
    }
  }
}

std::optional<std::size_t> Precedence::levelOf(const TerminalSymbol& terminal) const {
  const auto found = levelOf_.find(terminal);
  if (found == levelOf_.end()) return std::nullopt;
  return found->second;
}

std::optional<std::size_t> Precedence::levelOf(const Rule& rule) const {
  const std::optional<TerminalSymbol> terminal = terminalOf(rule);
  return terminal ? levelOf(*terminal) : std::nullopt;
}

std::optional<TerminalSymbol> Precedence::terminalOf(const Rule& rule) {
  if (rule.precedenceSymbol()) return rule.precedenceSymbol();
  for (auto symbol = rule.rhs().rbegin(); symbol != rule.rhs().rend(); ++symbol) {
    if (symbol->isTerminal()) return symbol->asTerminal();
  }
  return std::nullopt;
}

}  // namespace slr
