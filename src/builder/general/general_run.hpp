#pragma once

#include "builder/general/stack_graph.hpp"

namespace slr::detail {

/// One general parse. While there is one stack and its cells leave no choice, it is a plain LR
/// parser, whose stack stands on a vertex of the graph. At anything else, that stack is moved into
/// the graph, which reads the terminal. So an LALR(1) grammar meets the graph only at `$`.
class GeneralRun {
 public:
  /// The table and the forest must outlive the object.
  GeneralRun(GeneralTable& table, MoveForest& forest, std::size_t maxSteps);
  GeneralRun(const GeneralRun&) = delete;
  GeneralRun& operator=(const GeneralRun&) = delete;

  /// Whether some stack takes the terminal; for `$`, whether the word is accepted.
  bool read(SymbolId terminal) {
    return (tops_.size() == 1 && readAlone(terminal)) || readInGraph(terminal);
  }
  /// Once the word is accepted.
  ForestNode root() { return graph_.rootUnder(tops_); }

  /// The stacks as they are, in the graph.
  const Tops& tops();
  StackGraph& graph() { return graph_; }

 private:
  struct Entry {
    StateId state{};
    /// Where the moves of its symbol start. They end where those of the next entry do.
    std::uint32_t firstMove = 0;
  };

  /// False if it stopped before the shift.
  bool readAlone(SymbolId terminal) {
    using Kind = GeneralTable::Cell::Kind;
    // A cycle can reduce for ever without lowering the stack. That is left to the graph.
    std::size_t lowest = stack_.size();
    for (std::size_t idle = 0; idle < 4 * grammar_.ruleCount(); ++idle) {
      const auto [kind, target, rule] = table_.soleAction(stack_.back().state, terminal);
      if (kind == Kind::Shift) {
        stack_.push_back({target, forest_.end()});
        forest_.addMove(shiftMove);
        return true;
      }
      if (kind != Kind::Reduce) break;
      const std::size_t length = grammar_.rhs(rule).size();
      if (length >= stack_.size()) break;
      if (length == 0) stack_.push_back({{}, forest_.end()});
      if (length > 1) stack_.resize(stack_.size() - length + 1);
      stack_.back().state = table_.soleAction(stack_.end()[-2].state, grammar_.lhs(rule)).target;
      forest_.addMove(rule);
      if (stack_.size() < lowest) idle = 0;
      lowest = std::min(lowest, stack_.size());
    }
    return false;
  }

  bool readInGraph(SymbolId terminal);

  GeneralTable& table_;
  const IndexedGrammar& grammar_;
  MoveForest& forest_;
  StepBudget budget_;
  StackGraph graph_;
  Tops tops_;
  /// Its first entry is the state of `tops_[0]`. With several tops, it has no other.
  std::vector<Entry> stack_{1};
};

}  // namespace slr::detail
