#include <slr/builder/grammar_augmenter.hpp>

namespace slr {

Grammar GrammarAugmenter::augment(const Grammar& grammar) const {
  std::string name = grammar.startSymbol().name() + "'";
  while (grammar.usesName(name)) name += "'";
  const NonTerminalSymbol start{name};

  std::vector<Rule> rules{Rule{start, {grammar.startSymbol()}}};
  rules.insert(rules.end(), grammar.rules().begin(), grammar.rules().end());
  return Grammar{start, std::move(rules), grammar.precedence()};
}

}  // namespace slr
