#include "report/formats/html_document.hpp"

#include <array>
#include <span>

#include "wording/language.hpp"

namespace slr::report {
namespace {

// The build turns each of these files into a string literal.
constexpr std::string_view styleSheet =
#include "page.css.inc"
    ;
constexpr std::string_view playerScript =
#include "player.js.inc"
    ;

}  // namespace

std::string htmlOf(const Text& text) {
  constexpr std::array<std::pair<const char*, const char*>, 7> tags{
      {{"", ""},
       {"<code>", "</code>"},
       {"<b>", "</b>"},
       {"<span class=faint>", "</span>"},
       {"<b class=good>", "</b>"},
       {"<b class=bad>", "</b>"},
       {"<mark>", "</mark>"}}};
  std::string html;
  for (const Text bare = text.unlinked(); const auto& [content, style, link] : bare.spans()) {
    const auto& [open, close] = tags.at(static_cast<std::size_t>(style));
    html += open + escapeXml(content) + close;
  }
  return html;
}

HtmlDocument::HtmlDocument(Output& output, RenderOptions options, std::string_view moreStyle)
    : output_{output}, options_{std::move(options)} {
  output_.print(
      "<!DOCTYPE html>\n<html lang={}>\n<meta charset=utf-8>\n"
      "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n<title>{}</title>\n"
      "<style>\n{}{}</style>\n<main>\n",
      detail::languageCode(options_.voice.language()), escapeXml(visible(options_.title)),
      styleSheet, moreStyle);
}

void HtmlDocument::add(const Heading& heading) {
  output_.print("<h{0}{2}>{1}</h{0}>\n", heading.level, htmlOf(heading.text),
                heading.startsPage ? " class=page" : "");
}

void HtmlDocument::add(const Paragraph& paragraph) {
  output_ << "<p>" << htmlOf(paragraph.text) << "</p>\n";
}

void HtmlDocument::add(const Listing& listing) {
  output_ << "<pre>";
  for (const Text& line : listing.lines) output_ << htmlOf(line) << "\n";
  output_ << "</pre>\n";
}

void HtmlDocument::add(const Table& table) {
  if (!table.isGrid) return write(table, nullptr);
  constexpr std::size_t printedWidth = 100;
  output_ << "<div class=grid>\n";
  for (const Band& band : fit(table, printedWidth, 2)) write(band, table);
  output_ << "</div>\n";
}

void HtmlDocument::add(const Forest& forest) {
  const std::optional<Drawing> drawing = layOut(forest);
  if (!drawing) return add(asListing(forest, 0));
  output_ << "<figure>" << toSvg({*drawing}) << "</figure>\n";
}

void HtmlDocument::add(const Diagram& diagram) {
  const DiagramLayout layout = options_.layOut(diagram);
  const auto* drawing = std::get_if<Drawing>(&layout);
  if (drawing == nullptr)
    return add(withoutPicture(std::get<GraphvizFault>(layout), options_.voice));
  output_ << "<figure class=automaton>" << toSvg({*drawing}) << "</figure>\n";
}

// The player is hidden until its script shows it, so the page also works without scripts.
void HtmlDocument::add(const Replay& replay) {
  hasPlayer_ = true;
  output_ << "<section class=replay>\n<div class=player tabindex=0 hidden>\n<div class=controls>";
  for (const auto& [move, phrase] : {std::pair{"first", &say::playFirst},
                                     {"back", &say::playBack},
                                     {"next", &say::playNext},
                                     {"last", &say::playLast}}) {
    output_.print("<button type=button data-move={}>{}</button>", move,
                  htmlOf(options_.voice(*phrase)));
  }
  output_ << "<output></output><span class=faint>" << htmlOf(options_.voice(say::playHint))
          << "</span></div>\n<dl aria-live=polite>";
  for (const Text& title : std::span{replay.table.header}.last(3))
    output_ << "<dt>" << htmlOf(title) << "<dd>";
  output_ << "</dl>\n<div class=views>";
  if (const std::optional<Drawing> tree = layOut(replay.forest))
    output_ << "<figure class=tree>" << toSvg({*tree}) << "</figure>";
  output_ << "</div>\n</div>\n";
  write(replay.table, &replay.steps);
  output_ << "</section>\n";
}

void HtmlDocument::add(const AnswerSpace& space) {
  using enum AnswerSpace::Shape;
  const auto escaped = [](const std::string& text) { return escapeXml(visible(text)); };
  if (space.isOpenEnded) add(Paragraph{options_.voice(say::spareRowsHelp).styled(Style::Faint)});
  if (space.shape == Grid) {
    output_ << "<table class=space>\n<thead><tr>";
    for (const std::string& title : space.header) output_ << "<th>" << escaped(title);
    output_ << "\n<tbody>\n";
    for (const std::string& label : space.labels) {
      output_ << (space.hasLabels() ? "<tr><th>" : "<tr><td>") << escaped(label);
      for (std::size_t column = 1; column < space.header.size(); ++column) output_ << "<td>";
    }
    output_ << "</table>\n";
    return;
  }
  output_.print("<div class=\"space {}\">", space.shape == Lines   ? "lines"
                                            : space.shape == Boxes ? "boxes"
                                                                   : "area");
  for (const std::string& label : space.labels) output_ << "<div>" << escaped(label) << "</div>";
  output_ << "</div>\n";
}

void HtmlDocument::finish() {
  output_ << "</main>\n";
  if (hasPlayer_) output_ << "<script>\n" << playerScript << "</script>\n";
  output_ << "</html>\n";
}

void HtmlDocument::write(const Table& table, const std::vector<Replay::Step>* steps) {
  output_ << "<table>\n<thead><tr>";
  for (const Text& title : table.header) output_ << "<th>" << htmlOf(title);
  output_ << "\n<tbody>\n";
  for (std::size_t index = 0; index < table.rowCount; ++index) {
    output_ << "<tr";
    if (steps != nullptr) {
      const auto& [cell, state] = (*steps)[index];
      if (cell) output_.print(" data-reads={}-{}", cell->row, cell->column);
      if (state) output_.print(" data-in={}", *state);
    }
    output_ << ">";
    for (const Text& cell : table.row(index)) output_ << "<td>" << htmlOf(cell);
    output_ << "\n";
  }
  output_ << "</table>\n";
}

// The rows come from the table and not from the band, since a browser wraps text itself.
void HtmlDocument::write(const Band& band, const Table& table) {
  const auto edgeOf = [&](std::size_t column) {
    return band.startsGroup(column) ? " class=edge" : "";
  };
  output_ << "<table>\n<thead>" << (band.groups.empty() ? "" : "<tr><th>");
  for (const Table::Group& group : band.groups) {
    output_.print("<th class=edge colspan={}>{}", band.endOf(group) - group.firstColumn,
                  htmlOf(group.title));
  }
  output_ << "<tr>";
  for (std::size_t column = 0; column < band.columns.size(); ++column) {
    output_.print("<th{}>{}", edgeOf(column), htmlOf(table.header[band.columns[column]]));
  }
  output_ << "\n<tbody>\n";
  for (std::size_t index = 0; index < table.rowCount; ++index) {
    const Row row = table.row(index);
    output_ << "<tr><th>" << htmlOf(row[0]);
    for (std::size_t column = 1; column < band.columns.size(); ++column) {
      output_.print("<td{} data-cell={}-{}>{}", edgeOf(column), index, band.columns[column],
                    htmlOf(row[band.columns[column]]));
    }
    output_ << "\n";
  }
  output_ << "</table>\n";
}

std::unique_ptr<Document> htmlDocument(Output& output, const RenderOptions& options) {
  return std::make_unique<HtmlDocument>(output, options);
}

}  // namespace slr::report
