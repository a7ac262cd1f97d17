#include <algorithm>
#include <unordered_map>

#include "report/json/json.hpp"
#include "report/json/object_writer.hpp"

namespace slr::report::json {
namespace {

Json errorOf(const SyntaxError& error) {
  Json json{{"index", error.index},
            {"line", error.position.line},
            {"column", error.position.column},
            {"found", error.found ? error.found->name() : error.text},
            {"text", error.text},
            {"expected", namesOf(error.expected)}};
  if (error.repair) {
    constexpr std::array kinds{"insert", "delete", "replace"};
    json["repair"] = {{"kind", kinds.at(static_cast<std::size_t>(error.repair->kind))}};
    if (error.repair->terminal) json["repair"]["terminal"] = error.repair->terminal->name();
  }
  return json;
}

Json stepOf(const Trace& trace, const Trace::Step& step, bool isLL1) {
  Json stack = Json::array();
  for (std::size_t top = step.top; top != Trace::bottom; top = trace.entries[top].below) {
    stack.push_back(isLL1 ? Json(trace.entries[top].symbol.value().name())
                          : Json(trace.entries[top].state));
  }
  std::reverse(stack.begin(), stack.end());
  constexpr std::array actions{"s{}", "r{}", "p{}", "match", "acc", "err"};
  return {{"stack", std::move(stack)},
          {"index", step.inputIndex},
          {"action", fmt::format(fmt::runtime(actions.at(static_cast<std::size_t>(step.kind))),
                                 step.operand)}};
}

void writeTree(Output& output, const Subject& subject, const ParseTree& tree) {
  std::unordered_map<Symbol, std::string> names;
  bool followsSibling = false;
  tree.walk(
      [&](const ParseTree& node) {
        std::string& name = names[node.symbol()];
        if (name.empty()) name = dumped(node.symbol().name());
        output << (std::exchange(followsSibling, false) ? "," : "") << R"({"symbol":)" << name;
        if (node.rule()) {
          output.print(R"(,"rule":{},"children":[)", subject.numberOf(*node.rule()));
        } else {
          output.print(R"(,"text":{},"line":{},"column":{})",
                       node.text() == node.symbol().name() ? name : dumped(node.text()),
                       node.position().line, node.position().column);
        }
      },
      [&](const ParseTree& node) {
        output << (node.rule() ? "]}" : "}");
        followsSibling = true;
      });
}

void addCause(Json& json, const Subject& subject, const Ambiguity& cause) {
  json["kind"] = "ambiguous";
  json["sentence"] = namesOf(cause.sentence);
  for (const Ambiguity::Parse& parse : cause.parses)
    json["derivations"].push_back(numbersOf(subject, parse.derivation));
}

void addCause(Json& json, const Subject& subject, const WeakMethod& cause) {
  json["kind"] = "method";
  json["solved_by"] = keyOf(cause.solvedBy);
  json["reductions"] = Json::array();
  for (const auto& [rule, prefix, followRules] : cause.reductions) {
    json["reductions"].push_back({{"rule", subject.numberOf(rule)},
                                  {"prefix", prefix ? namesOf(*prefix) : Json()},
                                  {"follow_rules", numbersOf(subject, followRules)}});
  }
}

void addCause(Json& json, const Subject& subject, const Undecided& cause) {
  json["kind"] = "undecided";
  json["continuations"] = Json::array();
  for (const auto& [action, prefix, rest] : cause.continuations) {
    json["continuations"].push_back(
        {{"action", subject.signOf(action)}, {"prefix", namesOf(prefix)}, {"rest", namesOf(rest)}});
  }
}

}  // namespace

void writeParse(Output& output, const Subject& subject, const ParseResult& result) {
  ObjectWriter object{output};
  object.field("accepted", !result.error);
  if (result.error) object.field("error", errorOf(*result.error));
  if (result.derivation) {
    object.key("derivation") << "[";
    for (const Rule& rule : *result.derivation) {
      output << (&rule == &result.derivation->front() ? "" : ",")
             << fmt::format_int{subject.numberOf(rule)}.c_str();
    }
    output << "]";
  }
  if (result.trace) {
    object.array("trace", result.trace->steps.size(), [&](std::size_t i) {
      return stepOf(*result.trace, result.trace->steps[i], subject.isLL1());
    });
  }
  if (result.tree) writeTree(object.key("tree"), subject, *result.tree);
  object.close();
}

void writeExplanations(Output& output, const Subject& subject, const ExplainResult& result) {
  ObjectWriter object{output};
  object.array("conflicts", result.explanations.size(), [&](std::size_t i) {
    Json json = jsonOf(subject, result.explanations[i].conflict);
    std::visit([&](const auto& cause) { addCause(json, subject, cause); },
               result.explanations[i].cause);
    return json;
  });
  object.field("precedence_lines", result.precedenceLines);
  object.close();
}

void writeExplanations(Output& output, const Subject& subject, const LL1ExplainResult& result) {
  constexpr std::array causes{"left_recursion", "common_prefix", "common_first", "empty_rule"};
  ObjectWriter object{output};
  object.array("conflicts", result.entries.size(), [&](std::size_t i) {
    const auto& [conflict, cause] = result.entries[i];
    Json json{{"nonterminal", conflict.nonTerminal.name()},
              {"terminal", conflict.terminal.name()},
              {"rules", numbersOf(subject, conflict.rules)},
              {"cause", causes.at(static_cast<std::size_t>(cause))},
              {"kind", result.solvedBy ? "method" : "undecided"}};
    if (result.solvedBy) json["solved_by"] = keyOf(*result.solvedBy);
    return json;
  });
  object.close();
}

}  // namespace slr::report::json
