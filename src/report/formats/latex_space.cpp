#include "report/formats/latex_space.hpp"

#include <span>

#include "report/formats/latex_text.hpp"

namespace slr::report {
namespace {

using Titles = std::vector<std::string>;

std::string latexOfLabel(const std::string& text) { return escapeLatex(visible(text), false); }

/// A table whose columns share the width of the page. Each row has the given height, and text only
/// in its first cells.
std::string latexOfCells(std::size_t columns, const Titles& header, std::span<const Titles> rows,
                         std::string_view strut) {
  const auto lineOf = [&](const Titles& cells, std::string_view before) {
    std::string line;
    for (std::size_t column = 0; column < columns; ++column)
      line += fmt::format("{}{}{}", column == 0 ? "" : " & ", before,
                          column < cells.size() ? latexOfLabel(cells[column]) : "");
    return line + " \\tabularnewline \\hline\n";
  };
  std::string latex = fmt::format(
      "\\noindent{{\\ttfamily\\begin{{tabular}}{{|*{{{0}}}{{p{{\\dimexpr(\\linewidth-1pt)/"
      "{0}-2\\tabcolsep-\\arrayrulewidth\\relax}}|}}}}\n\\hline\n",
      columns);
  if (!header.empty()) latex += lineOf(header, "\\centering\\rule[-1.5mm]{0pt}{6mm}");
  for (const Titles& row : rows)
    latex += std::string{strut} + lineOf(row, header.empty() ? "" : "\\centering ");
  return latex + "\\end{tabular}}\\par\n";
}

/// A wide grid is split into bands, and a long one into parts that fit a page.
std::string latexOfGrid(const AnswerSpace& space, std::size_t pageColumns) {
  constexpr std::size_t narrowest = 6;
  constexpr std::size_t mostRows = 20;
  std::size_t width = narrowest;
  for (const std::string& title : space.header) width = std::max(width, displayWidth(title) + 3);
  const std::size_t inBand = std::max<std::size_t>(3, pageColumns / width) - 1;
  std::vector<Titles> rows;
  rows.reserve(space.labels.size());
  for (const std::string& label : space.labels) rows.push_back({label});

  std::string latex;
  for (std::size_t first = 1; first < space.header.size(); first += inBand) {
    Titles header{space.header.front()};
    std::ranges::copy(
        std::span{space.header}.subspan(first, std::min(inBand, space.header.size() - first)),
        std::back_inserter(header));
    for (std::size_t row = 0; row < rows.size(); row += mostRows)
      latex += latexOfCells(header.size(), header,
                            std::span{rows}.subspan(row, std::min(mostRows, rows.size() - row)),
                            "\\rule[-3mm]{0pt}{8mm}");
  }
  return latex;
}

std::string latexOfBoxes(const Titles& labels) {
  constexpr std::size_t columns = 3;
  std::string latex;
  for (std::size_t first = 0; first < labels.size(); first += columns) {
    const auto own = std::span{labels}.subspan(first, std::min(columns, labels.size() - first));
    const std::array rows{Titles{own.begin(), own.end()}};
    latex += (first == 0 ? "" : "\\nointerlineskip\\vskip-\\parskip\n") +
             latexOfCells(columns, {}, rows, "\\rule[-33mm]{0pt}{38mm}");
  }
  return latex;
}

}  // namespace

std::string latexOfSpace(const AnswerSpace& space, std::size_t pageColumns) {
  std::string latex = "\n\\nopagebreak";
  switch (space.shape) {
    case AnswerSpace::Shape::Grid: return latex + latexOfGrid(space, pageColumns);
    case AnswerSpace::Shape::Boxes: return latex + latexOfBoxes(space.labels);
    case AnswerSpace::Shape::Area:
      return latex + latexOfCells(1, {}, std::array{Titles{}}, "\\rule{0pt}{55mm}");
    case AnswerSpace::Shape::Lines: break;
  }
  for (const std::string& label : space.labels)
    latex += "\\noindent\\rule{0pt}{6mm}" + latexOfLabel(label) + "~\\dotfill\\mbox{}\\par\n";
  return latex;
}

}  // namespace slr::report
