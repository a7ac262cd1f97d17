#include "report/formats/card_layout.hpp"

#include <algorithm>

#include "report/formats/latex_text.hpp"

namespace slr::report {
namespace {

constexpr std::size_t cardGap = 2;
constexpr std::string_view beforeEntry = "  ";
constexpr std::string_view beforeTerm = "   = ";

void addLines(const Cards::Equation& equation, std::size_t width, std::vector<Text>& lines) {
  lines.push_back(printable(equation.front()));
  for (std::size_t i = 1; i < equation.size(); ++i) {
    const Text term = printable(equation[i]);
    const Text longer = lines.back() + " = " + term;
    if (longer.width() <= width) {
      lines.back() = longer;
      continue;
    }
    std::string indent{beforeTerm};
    for (const Text& part : term.wrapped(width - beforeTerm.size())) {
      lines.push_back(Text{indent} + part);
      indent.assign(beforeTerm.size(), ' ');
    }
  }
}

}  // namespace

std::size_t columnsFor(const Cards& cards, std::size_t pageWidth) {
  constexpr std::size_t most = 3;
  constexpr std::size_t longestShortTerm = 24;
  std::size_t width = 0;
  cards.forEach([&](const Cards::Make& make) {
    const Cards::Card card = make();
    for (const Cards::Equation& heading : card.headings) {
      for (const Text& term : heading)
        width = std::max(width,
                         beforeTerm.size() + std::min(printable(term).width(), longestShortTerm));
    }
    for (const Text& entry : card.entries)
      width = std::max(width, beforeEntry.size() + printable(entry).width());
  });
  return std::clamp<std::size_t>(pageWidth / (width + cardGap), 1, most);
}

std::vector<Text> linesOf(const Cards::Card& card, std::size_t columnWidth) {
  std::vector<Text> lines;
  for (const Cards::Equation& heading : card.headings)
    addLines(heading, columnWidth - cardGap, lines);
  for (const Text& entry : card.entries) lines.push_back(Text{beforeEntry} + printable(entry));
  return lines;
}

}  // namespace slr::report
