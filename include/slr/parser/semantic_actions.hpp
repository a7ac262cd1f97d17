#pragma once

#include <algorithm>
#include <functional>
#include <slr/grammar/grammar.hpp>
#include <slr/parser/word_parser.hpp>
#include <span>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace slr {

namespace detail {
[[noreturn]] void refuseMissingAction(const std::string& subject);
[[noreturn]] void refuseValueIndex(std::size_t index, std::size_t size);
[[noreturn]] void refuseUnknownTerminal(const std::string& name);
[[noreturn]] void refuseUnknownRule(const Rule& rule);
[[noreturn]] void refuseUnbalancedParse();
}  // namespace detail

/// Computes a value while a word is parsed, as yacc's actions do, and builds no tree.
/// `Value` may be move-only. A rule without an action has the value of its first symbol; a terminal
/// or an empty rule without one has `Value{}`.
template <class Value>
class SemanticActions {
  struct Slot {  // Keeps std::vector<bool> away.
    Value value;
  };

 public:
  /// The values of a rule's right-hand side, from 0. An action may move them out.
  class Values {
   public:
    explicit Values(std::span<Slot> slots) : slots_{slots} {}

    [[nodiscard]] std::size_t size() const { return slots_.size(); }
    Value& operator[](std::size_t index) const {
      if (index >= size()) detail::refuseValueIndex(index, size());
      return slots_[index].value;
    }

   private:
    std::span<Slot> slots_;
  };

  using RuleAction = std::function<Value(Values)>;
  using TokenAction = std::function<Value(const Token&)>;

  explicit SemanticActions(Grammar grammar) : grammar_{std::move(grammar)} {
    for (const Rule& rule : grammar_.rules()) ruleActions_.emplace(rule, nullptr);
  }

  /// Throws Error if the rule is not of the grammar.
  void onRule(const Rule& rule, RuleAction action) {
    ruleActions_.insert_or_assign(grammar_.rules()[grammar_.indexOf(rule)], std::move(action));
  }
  /// The rule is written as for Grammar::rule: `E -> E + T`.
  void onRule(std::string_view rule, RuleAction action) {
    onRule(grammar_.rule(rule), std::move(action));
  }
  /// Throws Error if the grammar has no such terminal.
  void onToken(const std::string& terminal, TokenAction action) {
    const std::vector<TerminalSymbol>& known = grammar_.terminals();
    if (std::find(known.begin(), known.end(), TerminalSymbol{terminal}) == known.end())
      detail::refuseUnknownTerminal(terminal);
    tokenActions_.insert_or_assign(TerminalSymbol{terminal}, std::move(action));
  }

  /// The value of the start symbol. `input` is a text or an InputBuffer. Throws Error if the parser
  /// applies a rule of another grammar.
  template <class Input>
  Value evaluate(WordParser& parser, Input&& input) const {
    Evaluator evaluator{*this};
    parser.parse(std::forward<Input>(input), evaluator);
    return evaluator.finish();
  }

 private:
  class Evaluator : public ParseListener {
   public:
    explicit Evaluator(const SemanticActions& actions) : actions_{actions} {}

    void onToken(const TerminalSymbol& terminal, const Token& token) override {
      const auto action = actions_.tokenActions_.find(terminal);
      const bool hasAction = action != actions_.tokenActions_.end();
      stack_.push_back({hasAction ? action->second(token) : defaultValue(terminal)});
    }

    void onRule(const Rule& rule) override {
      const std::size_t length = rule.rhs().size();
      if (length > stack_.size()) detail::refuseUnbalancedParse();
      Value value = valueOf(rule, Values{std::span{stack_}.last(length)});
      for (std::size_t i = 0; i < length; ++i) stack_.pop_back();
      stack_.push_back({std::move(value)});
    }

    Value finish() {
      if (stack_.size() != 1) detail::refuseUnbalancedParse();
      return std::move(stack_.back().value);
    }

   private:
    [[nodiscard]] Value valueOf(const Rule& rule, Values values) const {
      const auto action = actions_.ruleActions_.find(rule);
      if (action == actions_.ruleActions_.end()) detail::refuseUnknownRule(rule);
      if (action->second) return action->second(values);
      if (values.size() > 0) return std::move(values[0]);
      return defaultValue(rule);
    }

    template <class Subject>
    static Value defaultValue([[maybe_unused]] const Subject& subject) {
      if constexpr (std::is_default_constructible_v<Value>) {
        return Value{};
      } else {
        detail::refuseMissingAction(fmt::format("{}", subject));
      }
    }

    const SemanticActions& actions_;
    std::vector<Slot> stack_;
  };

  Grammar grammar_;
  std::unordered_map<Rule, RuleAction> ruleActions_;
  std::unordered_map<TerminalSymbol, TokenAction> tokenActions_;
};

}  // namespace slr
