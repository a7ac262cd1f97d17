// Tables and listings are set in a fixed-width font, so that their widths are known here and they
// can be made to fit the page without TeX's help.

#include <array>
#include <span>
#include <utility>

#include "report/formats/bands.hpp"
#include "report/formats/card_layout.hpp"
#include "report/formats/formats.hpp"
#include "report/formats/latex_space.hpp"
#include "report/formats/latex_text.hpp"
#include "report/formats/tikz_writer.hpp"

namespace slr::report {
namespace {

constexpr std::string_view packages = R"(\usepackage[T1]{fontenc}
\usepackage{lmodern,amssymb,tikz}
)";

constexpr std::string_view beginListing =
    "\n\\begingroup\\small\\ttfamily\\parindent=0pt\\addvspace{5pt}\\parskip=0pt\n";

struct PageSize {
  std::size_t columns;
  double width;
  double height;
};
constexpr PageSize ownPage{92, 480, 660};
constexpr PageSize articlePage{65, 340, 500};  // The space that a fragment can assume.

std::string latexOf(const Text& text, bool isFixedWidth) {
  std::string latex;
  for (const Text bare = text.unlinked(); const auto& [content, style, link] : bare.spans()) {
    const std::string escaped = escapeLatex(content, isFixedWidth);
    switch (style) {
      case Style::Plain: latex += escaped; break;
      case Style::Code: latex += isFixedWidth ? escaped : "\\texttt{" + escaped + "}"; break;
      case Style::Strong: latex += "\\textbf{" + escaped + "}"; break;
      case Style::Faint: latex += "\\textcolor{black!60}{" + escaped + "}"; break;
      case Style::Good: latex += "\\textcolor{green!40!black}{\\textbf{" + escaped + "}}"; break;
      case Style::Bad: latex += "\\textcolor{red!70!black}{\\textbf{" + escaped + "}}"; break;
      case Style::Conflict:
        latex += "\\textcolor{red!70!black}{\\textbf{\\underline{" + escaped + "}}}";
        break;
    }
  }
  return latex;
}

Row printable(Row row) {
  for (Text& cell : row) cell = printable(cell);
  return row;
}

class LatexDocument final : public Document {
 public:
  LatexDocument(Output& output, RenderOptions options)
      : output_{output},
        options_{std::move(options)},
        page_{options_.fragment ? articlePage : ownPage} {
    if (options_.fragment) {
      output_ << "% " << options_.voice(say::fragmentNeeds).plain() << "\n% ";
      for (const char byte : packages) output_ << (byte == '\n' ? "\n% " : std::string(1, byte));
      output_ << "\n";
      return;
    }
    output_ << "\\documentclass[10pt,a4paper]{article}\n\\usepackage[utf8]{inputenc}\n"
            << packages
            << "\\usepackage[margin=2cm]{geometry}\n\\setlength{\\parindent}{0pt}\n"
               "\\setlength{\\parskip}{6pt}\n\\raggedright\n\\frenchspacing\n"
               "\\interlinepenalty=5000\n\\begin{document}\n";
  }

  using Document::add;
  void add(const Heading& heading) override {
    constexpr std::array commands{"section", "subsection", "subsubsection"};
    if (heading.startsPage) output_ << "\n\\clearpage";
    if (heading.startsPage && options_.isTwoSided)
      output_ << "\\ifodd\\value{page}\\else\\null\\clearpage\\fi\\setcounter{page}{1}";
    output_.print("\n\\{}*{{{}}}\n", commands.at(static_cast<std::size_t>(heading.level) - 1),
                  prose(heading.text));
  }

  void add(const Paragraph& paragraph) override {
    output_ << "\n" << prose(paragraph.text) << "\n";
  }

  void add(const Listing& listing) override {
    constexpr std::size_t linesKeptTogether = 14;
    output_ << beginListing;
    for (const Text& line : listing.lines) {
      const bool staysWithNext =
          &line != &listing.lines.back() && listing.lines.size() <= linesKeptTogether;
      std::string_view indent = "~~";
      for (const Text& part : printable(line).wrapped(page_.columns - 8)) {
        output_ << "\\mbox{" << std::exchange(indent, "~~~~~~~~") << latexOf(part, true) << "}\\par"
                << (staysWithNext ? "\\nopagebreak\n" : "\n");
      }
    }
    output_ << "\\endgroup\n";
  }

  /// Cards are set in rows of boxes, read from left to right. A box cannot be split across pages,
  /// so a tall card is written as a listing.
  void add(const Cards& cards) override {
    constexpr std::size_t tallest = 40;
    const std::size_t columns = columnsFor(cards, page_.columns);
    if (columns == 1) return Document::add(cards);
    std::vector<std::vector<Text>> row;
    cards.forEach([&](const Cards::Make& make) {
      const Cards::Card card = make();
      std::vector<Text> lines = linesOf(card, page_.columns / columns);
      if (row.size() == columns || lines.size() > tallest) write(std::exchange(row, {}), columns);
      if (lines.size() > tallest) return add(card.listing());
      row.push_back(std::move(lines));
    });
    write(row, columns);
  }

  void add(const Table& table) override {
    const Table replaced{printable(table.header), table.rowCount,
                         [&](std::size_t index) { return printable(table.row(index)); },
                         table.isGrid, table.groups};
    // A long table is split into several short ones, because longtable would need a second LaTeX
    // run to align its header.
    constexpr std::size_t mostKeptWhole = 32;
    constexpr std::size_t rowsInAPart = 24;
    for (const Band& band : fit(replaced, page_.columns, 2)) {
      std::span<const Row> rows = band.rows;
      const std::size_t most = rows.size() <= mostKeptWhole ? mostKeptWhole : rowsInAPart;
      output_ << "\n\\nopagebreak";
      do {
        const std::size_t count = std::min(rows.size(), most);
        write(band, rows.first(count), table.isGrid);
        rows = rows.subspan(count);
      } while (!rows.empty());
    }
  }

  void add(const Forest& forest) override {
    constexpr double smallestScale = 0.5;
    const std::optional<Drawing> drawing = layOut(forest);
    if (!drawing || scaleFor(drawing->width, drawing->height) < smallestScale)
      return add(asListing(forest, 0));
    centre(toTikz(*drawing, scaleFor(drawing->width, drawing->height)));
  }

  void add(const Diagram& diagram) override {
    const DiagramLayout layout = options_.layOut(diagram);
    const auto* drawing = std::get_if<Drawing>(&layout);
    if (drawing == nullptr)
      return add(withoutPicture(std::get<GraphvizFault>(layout), options_.voice));
    const double upright = scaleFor(drawing->width, drawing->height);
    const double turned = scaleFor(drawing->height, drawing->width);
    const bool turns = upright < 0.6 && turned > 1.15 * upright;
    centre(turns ? "\\rotatebox{90}{" + toTikz(*drawing, turned) + "}" : toTikz(*drawing, upright));
    if ((turns ? turned : upright) < 0.4) add(Paragraph{options_.voice(say::pictureIsSmall)});
  }

  void add(const AnswerSpace& space) override {
    if (space.isOpenEnded)
      output_ << prose(options_.voice(say::spareRowsHelp).styled(Style::Faint)) << "\n";
    output_ << latexOfSpace(space, page_.columns);
  }

  void finish() override {
    if (!options_.fragment) output_ << "\n\\end{document}\n";
  }

 private:
  /// Breaks the text into lines, since TeX can neither break a very long word nor read a very long
  /// line.
  [[nodiscard]] std::string prose(const Text& text) const {
    std::string latex;
    for (const Text& line : printable(text).wrapped(page_.columns - 8))
      latex += (latex.empty() ? "" : "\n") + latexOf(line, false);
    // French puts a non-breaking space before these punctuation marks.
    for (const std::string_view sign : {" :", " ;", " ?"}) {
      for (std::size_t place = latex.find(sign); place != std::string::npos;
           place = latex.find(sign, place))
        latex[place] = '~';
    }
    return latex;
  }

  [[nodiscard]] double scaleFor(double across, double down) const {
    return std::min({1.0, page_.width / across, page_.height / down});
  }

  void centre(const std::string& picture) {
    output_ << "\n\\par\\nopagebreak{\\centering\n" << picture << "\\par}\\medskip\n";
  }

  void write(const std::vector<std::vector<Text>>& boxes, std::size_t columns) {
    if (boxes.empty()) return;
    output_ << beginListing
            << "\\vbox{{\\color{black!25}\\hrule}\\smallskip\\hbox to\\linewidth{%\n";
    for (const std::vector<Text>& lines : boxes) {
      output_.print("\\parbox[t]{{\\dimexpr\\linewidth/{}\\relax}}{{%\n", columns);
      for (const Text& line : lines)
        output_ << "\\strut\\rlap{" << latexOf(line, true) << "}\\par\n";
      output_ << "}%\n";
    }
    output_ << "\\hss}}\\endgroup\n";
  }

  void write(const Row& row, std::string_view end) {
    for (const Text& cell : row)
      output_ << (&cell == &row.front() ? "" : " & ") << latexOf(cell, true);
    output_ << end;
  }

  void write(const Band& band, std::span<const Row> rows, bool isGrid) {
    std::string columns = "|";
    for (std::size_t column = 0; column < band.columns.size(); ++column) {
      columns += std::string{band.startsGroup(column) ? "|" : ""} + (isGrid ? "c|" : "l|");
    }
    output_
        << "\n\\begingroup\\small\\ttfamily\\tabcolsep=4pt\\renewcommand{\\arraystretch}{1.15}\n"
        << "\\noindent\\begin{tabular}{" << columns << "}\n\\hline\n";
    for (const Table::Group& group : band.groups) {
      output_.print(" & \\multicolumn{{{}}}{{c|{}}}{{\\textbf{{{}}}}}",
                    band.endOf(group) - group.firstColumn, &group == &band.groups.back() ? "" : "|",
                    latexOf(group.title, true));
    }
    if (!band.groups.empty()) output_ << " \\\\\n";
    Row header = band.header;
    for (Text& title : header) title = title.styled(Style::Strong);
    write(header, " \\\\\n\\hline\n");
    for (const Row& row : rows)
      write(row, isGrid && &row != &rows.back() ? " \\\\ \\hline\n" : " \\\\\n");
    output_ << "\\hline\n\\end{tabular}\\par\\medskip\n\\endgroup\n";
  }

  Output& output_;
  RenderOptions options_;
  PageSize page_;
};

}  // namespace

std::unique_ptr<Document> latexDocument(Output& output, const RenderOptions& options) {
  return std::make_unique<LatexDocument>(output, options);
}

}  // namespace slr::report
