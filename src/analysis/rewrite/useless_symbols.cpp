#include <slr/analysis/rewrites.hpp>

#include "grammar/derivable.hpp"
#include "wording/library.hpp"

namespace slr {

Grammar removeUselessSymbols(const Grammar& grammar) {
  std::vector<Rule> rules;
  for (const detail::RuleId rule : findUsefulRules(grammar.indexed())) {
    rules.push_back(grammar.rules()[number(rule)]);
  }
  if (rules.empty()) throw Error{say::emptyLanguage()};
  return Grammar{grammar.startSymbol(), std::move(rules), grammar.precedence()};
}

}  // namespace slr
