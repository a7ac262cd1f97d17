#include "report/formats/tikz_writer.hpp"

#include "report/formats/latex_text.hpp"

namespace slr::report {

std::string toTikz(const Drawing& drawing, double scale) {
  // Coordinates are scaled here, since a length in TeX cannot exceed 16,383 points.
  const auto at = [scale](double x, double y) {
    return fmt::format("({:.2f},{:.2f})", x * scale, -y * scale);
  };
  const auto node = [&](std::string_view options, double x, double y, std::string_view text) {
    constexpr double toBaseline = 3;
    return fmt::format("\\node[{}] at {} {{{}}};\n", options, at(x, y + toBaseline),
                       escapeLatex(text, true));
  };
  std::string tikz = fmt::format(
      "\\begin{{tikzpicture}}[x=1pt, y=1pt, line width={:.2f}pt, every node/.style={{inner "
      "sep=0pt, "
      "scale={:.3f}, font=\\fontsize{{10}}{{12}}\\ttfamily}}]\n\\useasboundingbox (0,0) rectangle "
      "{};\n",
      0.6 * scale, scale, at(drawing.width, drawing.height));

  for (const auto& [from, to, step] : drawing.lines)
    tikz += "\\draw[black!60] " + at(from.x, from.y) + " -- " + at(to.x, to.y) + ";\n";
  for (const auto& [points, tip] : drawing.arrows) {
    tikz += "\\draw[black!60, -latex] " + at(points[0].x, points[0].y);
    for (std::size_t i = 1; i + 2 < points.size(); i += 3) {
      tikz +=
          fmt::format(" .. controls {} and {} .. {}", at(points[i].x, points[i].y),
                      at(points[i + 1].x, points[i + 1].y), at(points[i + 2].x, points[i + 2].y));
    }
    tikz += " -- " + at(tip.x, tip.y) + ";\n";
  }
  for (const auto& [corner, width, height, state] : drawing.boxes) {
    tikz += fmt::format("\\draw[rounded corners={:.1f}pt, {}{}{}] {} rectangle {};\n", 4 * scale,
                        state.hasConflict ? "red!70!black, fill=red!7" : "black!70, fill=blue!4",
                        state.accepts ? ", double" : "", state.isFocus ? ", very thick" : "",
                        at(corner.x, corner.y), at(corner.x + width, corner.y + height));
    const double left = corner.x + Drawing::characterWidth;
    double line = corner.y + 0.75 * Drawing::lineHeight;
    tikz += node("anchor=base west, text=blue!60!black", left, line, state.title());
    for (const std::string& text : state.lines)
      tikz += node("anchor=base west", left, line += Drawing::lineHeight, text);
  }
  for (const auto& [centre, text, kind, step] : drawing.labels) {
    tikz += node(kind == Drawing::Label::Kind::NonTerminal ? "anchor=base, text=blue!60!black"
                                                           : "anchor=base",
                 centre.x, centre.y, text);
  }
  return tikz + "\\end{tikzpicture}";
}

}  // namespace slr::report
