#include "report/results/findings.hpp"

#include "reader/grammar_writer.hpp"

namespace slr::report {
namespace {

using Cause = LL1ExplainResult::Cause;

Cause causeOf(const LL1Conflict& conflict, const SymbolSet& leftRecursive,
              const SymbolSets& first) {
  if (leftRecursive.contains(conflict.nonTerminal)) return Cause::LeftRecursion;
  SymbolSet starts;
  std::size_t starting = 0;
  for (const Rule& rule : conflict.rules) {
    if (!rule.rhs().empty() && !starts.insert(rule.rhs().front()).second)
      return Cause::CommonPrefix;
    starting += firstOfSequence(rule.rhs(), first).count(conflict.terminal);
  }
  return starting > 1 ? Cause::CommonFirst : Cause::EmptyRule;
}

}  // namespace

CheckResult::CheckResult(const Subject& subject)
    : faults{findFaults(subject.file().asWritten)},

      sentences{shortestSentences(subject.grammar(), 5)} {
  for (const Method method : allMethods)
    verdicts.push_back(judge(subject.grammar(), method, subject.options()));
}

ExplainResult::ExplainResult(const Subject& subject, std::size_t maxSteps)
    : explanations{explainConflicts(subject.grammar(), subject.method(),
                                    {subject.options(), maxSteps})},
      advice{detail::advisePrecedence(subject.grammar(), subject.method(), explanations,
                                      subject.options())} {
  for (const PrecedenceLevel& level : advice.levels)
    precedenceLines.push_back(detail::writeLevel(level, subject.file()));
}

LL1ExplainResult::LL1ExplainResult(const Subject& subject) {
  const Grammar& grammar = subject.grammar();
  const std::vector<NonTerminalSymbol> recursive = findFaults(grammar).leftRecursive;
  const SymbolSet leftRecursive{recursive.begin(), recursive.end()};
  const SymbolSets first = FastGrammarOperation{}.firstSets(grammar);
  for (const NonTerminalSymbol& head : grammar.nonTerminals()) {
    for (const auto& [terminal, rules] : subject.ll1Table().row(head)) {
      const LL1Conflict conflict{head, terminal, rules};
      if (rules.size() > 1) entries.push_back({conflict, causeOf(conflict, leftRecursive, first)});
    }
  }
  for (const Method method : {Method::SLR, Method::LALR, Method::LR1}) {
    if (!entries.empty() && !solvedBy && judge(grammar, method, subject.options()).holds == true)
      solvedBy = method;
  }
}

}  // namespace slr::report
