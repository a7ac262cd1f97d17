#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <slr/parser/parse_listener.hpp>
#include <string_view>
#include <vector>

namespace slr {

/// A parse tree, or any node of one. It is a cheap value that keeps its whole tree alive. The nodes
/// lie side by side in memory, so no depth makes a copy, a walk or a destructor recurse.
class ParseTree {
 public:
  class Builder;

  [[nodiscard]] const Symbol& symbol() const;
  /// The rule applied at this node. A leaf has none.
  [[nodiscard]] const std::optional<Rule>& rule() const;
  /// One child for each symbol of the rule's right-hand side.
  [[nodiscard]] std::vector<ParseTree> children() const;
  /// The text of a terminal's leaf; empty for other nodes.
  [[nodiscard]] std::string_view text() const;
  /// Whether it is the leaf of a token that a RecoveringParser inserted.
  [[nodiscard]] bool isMadeUp() const;
  /// Where the node's first terminal stands in the input; line 0 if it derives the empty word.
  [[nodiscard]] Position position() const;
  /// The number of nodes, this one included.
  [[nodiscard]] std::size_t size() const;

  using Visitor = std::function<void(const ParseTree&)>;
  /// Visits the nodes from left to right: `enter` before a node's children, `leave` after them.
  void walk(const Visitor& enter, const Visitor& leave = {}) const;

 private:
  struct Nodes;

  ParseTree(std::shared_ptr<const Nodes> nodes, std::size_t index);

  detail::Handle<const Nodes> nodes_;
  std::size_t index_;
};

/// Makes a tree from its leaves and rules, given in the order of a bottom-up parse.
class ParseTree::Builder : public ParseListener {
 public:
  Builder();
  Builder(const Builder&) = delete;
  Builder& operator=(const Builder&) = delete;
  ~Builder() override;

  void onToken(const TerminalSymbol& terminal, const Token& token) override;
  void onRule(const Rule& rule) override;
  /// Adds a leaf that was read from no text. It may be a non-terminal.
  void addLeaf(const Symbol& symbol, const Token& token = {});

  /// Hands over the tree and starts afresh. Throws Error unless there is exactly one root.
  [[nodiscard]] ParseTree finish();

 private:
  std::unique_ptr<Nodes> nodes_;
};

}  // namespace slr
