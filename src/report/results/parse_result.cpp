#include "report/results/parse_result.hpp"

#include "grammar/utf8.hpp"
#include "reader/grammar_writer.hpp"

namespace slr::report {
namespace {

using Kind = Trace::Step::Kind;

std::string labelOf(const Symbol& symbol, std::string_view text) {
  constexpr std::size_t longest = 24;
  if (text.empty() || text == symbol.name()) return shown(symbol);
  std::size_t length = std::min(text.size(), longest);
  while (length < text.size() && !detail::startsCharacter(text[length])) ++length;
  return fmt::format("{}:{}{}", shown(symbol), visible(text.substr(0, length)),
                     length < text.size() ? "…" : "");
}

/// Keeps what a parser's observer is shown.
class Recorder {
 public:
  Recorder(const Subject& subject, std::string_view word, Direction direction) : subject_{subject} {
    for (InputBuffer input = InputBuffer::viewing(word, subject.file().lexer);; input.advance()) {
      const Token& token = input.currentToken();
      trace_.input.push_back(token.kind == Token::unknown ? TerminalSymbol{std::string{token.text}}
                                                          : input.currentSymbol());
      if (token.kind == Token::end) break;
    }
    if (direction == Direction::TopDown) {
      const NonTerminalSymbol& start = subject.grammar().startSymbol();
      push(start, addNode(shown(start), true));
    } else {
      push(std::nullopt, Forest::noParent);
    }
  }

  void record(const ParseStep& step) {
    trace_.entries[top_].state = step.stack.back();
    const Action action = step.command.action();
    if (action.kind() == Action::Kind::Shift) {
      addStep(step.input, Kind::Shift, static_cast<std::size_t>(action.state()));
      push(step.input.currentSymbol(),
           addNode(labelOf(step.input.currentSymbol(), step.input.currentToken().text), false));
    } else if (action.kind() == Action::Kind::Reduce) {
      const Rule& rule = action.rule();
      addStep(step.input, Kind::Reduce, subject_.numberOf(rule));
      const std::size_t parent = addNode(shown(rule.lhs()), true);
      if (rule.rhs().empty()) addNode("ε", false, parent);
      for (std::size_t i = 0; i < rule.rhs().size(); ++i)
        trace_.forest.nodes[pop()].parent = parent;
      push(rule.lhs(), parent);
    } else {
      addStep(step.input, action.kind() == Action::Kind::Accept ? Kind::Accept : Kind::Error);
    }
  }

  void record(const LL1Step& step) {
    if (step.kind == LL1Step::Kind::Match) {
      addStep(step.input, Kind::Match);
      trace_.forest.nodes[pop()].label =
          labelOf(step.input.currentSymbol(), step.input.currentToken().text);
    } else if (step.rule) {
      addStep(step.input, Kind::Expand, subject_.numberOf(*step.rule));
      const std::size_t parent = pop();
      const std::vector<Symbol>& rhs = step.rule->rhs();
      if (rhs.empty()) addNode("ε", false, parent);
      const std::size_t first = trace_.forest.nodes.size();
      for (const Symbol& symbol : rhs) addNode(shown(symbol), symbol.isNonTerminal(), parent);
      for (std::size_t i = rhs.size(); i-- > 0;) push(rhs[i], first + i);
    } else {
      addStep(step.input, step.kind == LL1Step::Kind::Accept ? Kind::Accept : Kind::Error);
    }
  }

  Trace finish() && { return std::move(trace_); }

 private:
  void addStep(const InputBuffer& input, Kind kind, std::size_t operand = 0) {
    trace_.steps.push_back({top_, static_cast<std::size_t>(input.index()), kind, operand});
  }

  std::size_t addNode(std::string label, bool isNonTerminal,
                      std::size_t parent = Forest::noParent) {
    trace_.forest.nodes.push_back({std::move(label), isNonTerminal, parent, trace_.steps.size()});
    return trace_.forest.nodes.size() - 1;
  }

  void push(std::optional<Symbol> symbol, std::size_t node) {
    trace_.entries.push_back({top_, std::move(symbol), std::nullopt, node});
    top_ = trace_.entries.size() - 1;
  }

  std::size_t pop() { return trace_.entries[std::exchange(top_, trace_.entries[top_].below)].node; }

  const Subject& subject_;
  Trace trace_;
  std::size_t top_ = Trace::bottom;
};

template <class SomeParser>
Parse run(SomeParser& parser, Direction direction, const Subject& subject, std::string_view word,
          const ParseRequest& request) {
  Parse result{direction};
  std::optional<Recorder> recorder;
  if (request.trace) {
    recorder.emplace(subject, word, direction);
    parser.setObserver([&](const auto& step) { recorder->record(step); });
  }
  try {
    if (request.derivation) {
      result.derivation = parser.parse(word);
    } else {
      parser.recognize(word);
    }
    parser.setObserver({});
    if (request.tree) result.tree = parser.parseTree(word);
  } catch (const ParsingException& exception) {
    result.error = exception.details();
    parser.setObserver({});
    result.miscut =
        detail::findMiscut(word, subject.file().lexer, *result.error,
                           [&](InputBuffer input) { parser.recognize(std::move(input)); });
  }
  if (recorder) result.trace = std::move(*recorder).finish();
  return result;
}

}  // namespace

Parse parseWith(FastSLRParser parser, const Subject& subject, std::string_view word,
                const ParseRequest& request) {
  return run(parser, Direction::BottomUp, subject, word, request);
}

Parse parseWith(LL1Parser parser, const Subject& subject, std::string_view word,
                const ParseRequest& request) {
  return run(parser, Direction::TopDown, subject, word, request);
}

Parse parseWith(GeneralParser& parser, const Subject& subject, std::string_view word,
                const ParseRequest& request) {
  constexpr std::size_t mostDerivations = 10;
  constexpr std::size_t mostTrees = 4;
  constexpr std::size_t mostDrawnRules = 200;
  Parse result{Direction::BottomUp};
  try {
    const ParseForest forest = parser.parseAll(word);
    AllTrees& all = result.all.emplace(AllTrees{forest.count()});
    if (request.derivation) all.derivations = forest.derivations(mostDerivations);
    if (request.tree) result.tree = forest.trees(1).front();
    if (request.derivation ? all.derivations[0].size() <= mostDrawnRules : request.tree)
      all.trees = forest.trees(mostTrees);
  } catch (const ParsingException& exception) {
    result.error = exception.details();
    result.miscut =
        detail::findMiscut(word, subject.file().lexer, *result.error,
                           [&](InputBuffer input) { parser.parseAll(std::move(input)); });
  }
  return result;
}

void addTree(const ParseTree& tree, Forest& forest) {
  std::size_t parent = Forest::noParent;
  tree.walk(
      [&](const ParseTree& node) {
        forest.nodes.push_back(
            {labelOf(node.symbol(), node.text()), node.symbol().isNonTerminal(), parent});
        parent = forest.nodes.size() - 1;
        if (node.rule() && node.rule()->rhs().empty()) forest.nodes.push_back({"ε", false, parent});
      },
      [&](const ParseTree& /*node*/) { parent = forest.nodes[parent].parent; });
}

std::string shown(const Symbol& symbol) {
  const std::string& name = symbol.name();
  const bool hasBlank = name.find_first_of(" \t\n\r") != std::string::npos;
  if (symbol.isNonTerminal()) return visible(hasBlank ? "<" + name + ">" : name);
  const bool isSign =
      symbol.isTerminal() && (name == "ε" || name == "•" || name == "→" || name == "…");
  return visible(hasBlank || isSign ? detail::quotedName(name) : name);
}

}  // namespace slr::report
