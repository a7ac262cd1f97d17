#include "report/drawing/drawing.hpp"

namespace slr::report {
namespace {

// Distance from the middle of a line of text down to its baseline.
constexpr double baseline = 3.4;

std::string stepOf(std::size_t step) {
  return step == 0 ? "" : fmt::format(" data-from=\"{}\"", step);
}

std::string svgOf(const Drawing::Box& box) {
  const double x = box.corner.x;
  const double y = box.corner.y;
  const auto frame = [&](double inset, std::string_view fill) {
    return fmt::format(
        R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" rx="4" fill="{}" stroke="{}"/>)",
        x + inset, y + inset, box.width - 2 * inset, box.height - 2 * inset, fill,
        box.state.hasConflict ? "#b3261e" : "#44506b");
  };
  std::string svg = fmt::format("<g data-{}=\"{}\"{}>", box.state.item.empty() ? "state" : "item",
                                box.state.number,
                                box.state.isFocus ? R"( class="focus" stroke-width="2.5")" : "");
  svg += frame(0, box.state.hasConflict ? "#fdecea" : box.state.isFocus ? "#ffe58a" : "#f4f6fb");
  if (box.state.accepts) svg += frame(2, "none");
  double line = y + 0.75 * Drawing::lineHeight + baseline;
  svg += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" font-weight="bold" fill="#1d4596">{}</text>)",
                     x + Drawing::characterWidth, line, escapeXml(box.state.title()));
  for (const std::string& text : box.state.lines) {
    line += Drawing::lineHeight;
    svg += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" xml:space="preserve">{}</text>)",
                       x + Drawing::characterWidth, line, escapeXml(text));
  }
  return svg + "</g>\n";
}

std::string svgOf(const Drawing::Arrow& arrow) {
  std::string path;
  for (const auto& [x, y] : arrow.points) {
    path +=
        fmt::format("{}{:.1f},{:.1f}{}", path.empty() ? "M" : " ", x, y, path.empty() ? "C" : "");
  }
  const auto [x, y] = arrow.points.back();
  const double acrossX = (y - arrow.tip.y) * 0.35;
  const double acrossY = (arrow.tip.x - x) * 0.35;
  return fmt::format(R"(<path d="{}" fill="none" stroke="#66708a" stroke-width="0.8"/>)"
                     R"(<path d="M{:.1f},{:.1f} {:.1f},{:.1f} {:.1f},{:.1f}z" fill="#66708a"/>)"
                     "\n",
                     path, arrow.tip.x, arrow.tip.y, x + acrossX, y + acrossY, x - acrossX,
                     y - acrossY);
}

std::string svgOf(const Drawing::Label& label) {
  using Kind = Drawing::Label::Kind;
  const std::string_view look = label.kind == Kind::NonTerminal
                                    ? R"( font-weight="bold" fill="#1d4596")"
                                : label.kind == Kind::Caption ? R"( fill="#555")"
                                                              : "";
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"middle\"{}{}>{}</text>\n",
                     label.centre.x, label.centre.y + baseline, look, stepOf(label.step),
                     escapeXml(label.text));
}

std::string svgOf(const Drawing::Line& line) {
  return fmt::format(
      "<path d=\"M{:.1f},{:.1f} {:.1f},{:.1f}\" stroke=\"#66708a\" stroke-width=\"0.8\"{}/>\n",
      line.from.x, line.from.y, line.to.x, line.to.y, stepOf(line.step));
}

}  // namespace

std::string escapeXml(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    switch (byte) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      default: escaped += byte;
    }
  }
  return escaped;
}

std::string toSvg(const std::vector<Drawing>& drawings) {
  constexpr double zoom = 1.4;
  double width = 0;
  double height = 0;
  std::string body;
  for (const Drawing& drawing : drawings) {
    body += fmt::format("<g transform=\"translate(0 {:.1f})\">\n", height);
    for (const Drawing::Line& line : drawing.lines) body += svgOf(line);
    for (const Drawing::Arrow& arrow : drawing.arrows) body += svgOf(arrow);
    for (const Drawing::Box& box : drawing.boxes) body += svgOf(box);
    for (const Drawing::Label& label : drawing.labels) body += svgOf(label);
    body += "</g>\n";
    width = std::max(width, drawing.width);
    height += drawing.height;
  }
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{:.0f}" height="{:.0f}" viewBox="0 0 {:.1f} {:.1f}" )"
      R"(font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="10" fill="#1b1f2a">)"
      "\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{}</svg>\n",
      width * zoom, height * zoom, width, height, body);
}

}  // namespace slr::report
