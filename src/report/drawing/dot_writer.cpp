#include "report/drawing/drawing.hpp"

namespace slr::report {
namespace {

/// Graphviz reads escapes and HTML entities even in a quoted label.
std::string escapeDot(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') escaped += '\\';
    escaped += byte;
    if (byte == '&') escaped += "amp;";
  }
  return escaped;
}

}  // namespace

std::string toDot(const Diagram& diagram) {
  std::string dot =
      "digraph automaton {\n  rankdir=LR;\n  node [shape=box, style=rounded, fontname=monospace];\n"
      "  edge [fontname=monospace];\n";
  if (!diagram.caption.empty()) dot += fmt::format("  label=\"{}\";\n", escapeDot(diagram.caption));
  for (const Diagram::State& state : diagram.states) {
    dot += fmt::format("  {} [label=\"{}\\n", state.number, escapeDot(state.title()));
    for (const std::string& line : state.lines) dot += escapeDot(line) + "\\l";
    dot += fmt::format("\"{}{}{}];\n", state.accepts ? ", peripheries=2" : "",
                       state.hasConflict ? ", color=red" : "", state.isFocus ? ", penwidth=3" : "");
  }
  for (const auto& [from, to, label] : diagram.edges) {
    dot += fmt::format("  {} -> {} [label=\"{}\"];\n", from, to, escapeDot(label));
  }
  return dot + "}\n";
}

std::string toDot(const Forest& forest) {
  std::string dot =
      "graph tree {\n  ordering=out;\n  node [shape=plaintext, fontname=monospace, height=0.3];\n";
  std::size_t tree = 0;
  for (std::size_t index = 0; index < forest.nodes.size(); ++index) {
    const Forest::Node& node = forest.nodes[index];
    const bool hasCaption = node.parent == Forest::noParent && tree < forest.captions.size();
    dot += fmt::format("  {} [label=\"{}{}\"];\n", index,
                       hasCaption ? escapeDot(forest.captions[tree++].plain()) + "\\n" : "",
                       escapeDot(node.label));
    if (node.parent != Forest::noParent) dot += fmt::format("  {} -- {};\n", node.parent, index);
  }
  return dot + "}\n";
}

}  // namespace slr::report
