#include <unordered_set>

#include "analysis/rewrite/further_rewrites.hpp"
#include "command/frame/grammar_command.hpp"
#include "command/frame/words.hpp"
#include "grammar/indexed_grammar.hpp"
#include "report/pages/transform_page.hpp"
#include "report/writers/grammar_writer.hpp"

namespace slr::command {

using namespace report;

namespace {

std::unordered_set<Rule> setOfRules(const Grammar& grammar) {
  return {grammar.rules().begin(), grammar.rules().end()};
}

class TransformCommand final : public GrammarCommand {
  void declareOwn(Options& options) override {
    options.push_back(flag("--reduce", say::helpReduce, reduces_));
    options.push_back(list("--inline", "NAME...", say::helpInline, inlined_));
    options.push_back(
        flag("--remove-left-recursion", say::helpLeftRecursion, removesLeftRecursion_));
    options.push_back(flag("--left-factor", say::helpLeftFactor, leftFactors_));
    options.push_back(flag("--ll1", say::helpLL1, seeksLL1_));
  }

  [[nodiscard]] Status runOn(const Work& work) const override {
    const RewriteOptions options{common().reading.maxRules};
    Grammar grammar = work.grammar();
    if (reduces_) grammar = removeUselessSymbols(grammar);
    grammar = detail::inlined(grammar, symbolsToInline(grammar), options);
    if (removesLeftRecursion_) grammar = removeLeftRecursion(grammar, options);
    if (leftFactors_) grammar = leftFactor(grammar, options);
    if (seeksLL1_) grammar = detail::towardsLL1(grammar, options);
    const bool isLL1 = judge(grammar, Method::LL1).holds == true;

    const GrammarFile& file = work.subject().file();
    detail::WrittenGrammar written = detail::writeGrammar(grammar, file);
    if (common().delivery.file().value_or("").ends_with(".ebnf") &&
        !written.text.starts_with("%bnf\n"))
      written.text.insert(0, "%bnf\n");
    if (grammar.precedence().levels().size() < file.grammar.precedence().levels().size())
      work.tell(Severity::Warning, say::precedenceDropped());
    if (work.isYacc()) work.tell(Severity::Warning, say::yaccDefaultsLost());
    if (file.expectedShiftReduce || file.expectedReduceReduce)
      work.tell(Severity::Warning, say::expectLost());
    for (const Message& loss : written.losses) work.tell(Severity::Warning, loss);
    if (seeksLL1_)
      work.tell(isLL1 ? Severity::Note : Severity::Warning,
                isLL1 ? say::resultIsLL1() : say::resultIsNotLL1());
    const bool isAsked =
        reduces_ || !inlined_.empty() || removesLeftRecursion_ || leftFactors_ || seeksLL1_;
    const bool isIdle = isAsked && setOfRules(grammar) == setOfRules(file.asWritten);
    if (isIdle) work.tell(Severity::Note, say::rulesAreUnchanged());
    work.show(TransformResult{written.grammar, written.text, isLL1,
                              !isIdle && written.text != file.text});
    return Status::Done;
  }

  /// An argument may contain several names, separated by spaces.
  [[nodiscard]] std::vector<NonTerminalSymbol> symbolsToInline(const Grammar& grammar) const {
    const auto isHead = [&](const std::string& name) {
      return grammar.indexed().find(NonTerminalSymbol{name}) != detail::none<detail::SymbolId>;
    };
    std::vector<NonTerminalSymbol> symbols;
    for (const std::string& argument : inlined_) {
      if (isHead(argument)) {
        symbols.emplace_back(argument);
        continue;
      }
      if (argument.find_first_of(" <") == std::string::npos)
        throw Error{say::notANonTerminal(argument)};
      for (const Symbol& symbol : symbolsNamedIn(argument, grammar)) {
        if (symbol.isTerminal()) throw Error{say::notANonTerminal(symbol)};
        symbols.emplace_back(symbol.name());
      }
    }
    return symbols;
  }

  bool reduces_ = false;
  bool removesLeftRecursion_ = false;
  bool leftFactors_ = false;
  bool seeksLL1_ = false;
  std::vector<std::string> inlined_;
};

}  // namespace

Entry transformCommand() {
  return {"transform", &say::helpTransform, &say::examplesTransform,
          std::make_unique<TransformCommand>()};
}

}  // namespace slr::command
