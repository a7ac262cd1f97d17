#include "screen.hpp"

namespace slr::web {

using namespace report;

namespace {

constexpr std::size_t linesAtOnce = 200;
constexpr std::size_t cardsAtOnce = 60;
constexpr std::size_t gridRowsAtOnce = 40;
constexpr std::size_t gridColumnsAtOnce = 32;

/// A stretch of the rows, the lines or the columns of a block.
struct Part {
  /// A block that is less than twice `size` is not worth cutting.
  Part(std::size_t wanted, std::size_t atOnce, std::size_t all)
      : size{all < 2 * atOnce ? all : atOnce},
        first{size == all ? 0 : std::min(wanted, all - 1) / size * size},
        end{std::min(first + size, all)},
        total{all} {}

  [[nodiscard]] bool isWhole() const { return size == total; }
  [[nodiscard]] Json json() const { return {{"first", first}, {"size", size}, {"total", total}}; }

  std::size_t size;
  std::size_t first;
  std::size_t end;
  std::size_t total;
};

Json targetOf(const Link::Line& line) { return {{"kind", "line"}, {"line", line.number}}; }
Json targetOf(const Link::Conflict& cell) {
  return {{"kind", "conflict"}, {"anchor", cell.anchor}};
}
Json targetOf(const Link::Cell& cell) {
  return {{"kind", "cell"}, {"row", cell.row}, {"column", cell.column}};
}
Json targetOf(const Link::Command& command) {
  Json options = Json::object();
  for (const auto& [name, value] : command.options) options[name] = value;
  return {{"kind", "command"},
          {"name", command.name},
          {"options", options},
          {"isQuoted", command.isQuoted}};
}

/// A line that asks for the rest of its block.
Json unfoldingLine(const Text& text) {
  return Json::array({Json::array({text.plain(), "plain", {{"kind", "unfold"}}})});
}

class Screen final : public Document {
 public:
  Screen(RenderOptions options, Windows windows, std::function<void(Json)> show)
      : options_{std::move(options)}, windows_{std::move(windows)}, show_{std::move(show)} {}

  void add(const Heading& heading) override {
    put("heading",
        {{"level", heading.level}, {"text", jsonOf(heading.text)}, {"anchors", heading.anchors}});
  }

  void add(const Paragraph& paragraph) override {
    put("paragraph", {{"text", jsonOf(paragraph.text)}});
  }

  void add(const Listing& listing) override {
    const Part part{window().row, linesAtOnce, listing.lines.size()};
    put("listing",
        {{"lines", textsOf(listing.lines, part.first, part.end)}, {"part", part.json()}});
  }

  using Document::add;

  void add(const LongListing& listing) override {
    const bool isFolded = listing.size > listing.mostShown && !window().isUnfolded;
    const Part part{window().row, linesAtOnce, isFolded ? listing.mostShown : listing.size};
    Json lines = Json::array();
    for (std::size_t index = part.first; index < part.end; ++index)
      lines.push_back(jsonOf(listing.line(index)));
    if (isFolded) lines.push_back(unfoldingLine(listing.remainder));
    put("listing", {{"lines", std::move(lines)}, {"part", part.json()}});
  }

  void add(const Recap& /*recap*/) override {}

  void add(const Revision& revision) override {
    const auto [text, isNew, words] = revision.file();
    Json block{{"label", jsonOf(revision.label)}, {"text", text}, {"isNew", isNew}};
    if (words) block["words"] = *words;
    put("revision", std::move(block));
  }

  void add(const Cards& cards) override {
    std::size_t count = 0;
    cards.forEach([&](const Cards::Make& /*make*/) { ++count; });
    const Part part{window().row, cardsAtOnce, count};
    Json shown = Json::array();
    std::size_t seen = 0;
    cards.forEach([&](const Cards::Make& make) {
      const std::size_t index = seen++;
      if (index < part.first || index >= part.end) return;
      const Cards::Card card = make();
      std::vector<Text> headings;
      headings.reserve(card.headings.size());
      for (const Cards::Equation& heading : card.headings) headings.push_back(join(heading, " = "));
      const std::size_t most = window().isUnfolded ? SIZE_MAX : linesAtOnce;
      Json entries = textsOf(card.entries, 0, most);
      if (card.entries.size() > most)
        entries.push_back(unfoldingLine(options_.voice(say::andMore, card.entries.size() - most)));
      shown.push_back({{"headings", textsOf(headings)}, {"entries", std::move(entries)}});
    });
    put("cards", {{"cards", std::move(shown)}, {"part", part.json()}});
  }

  void add(const Table& table) override {
    if (table.isGrid) return addGrid(table);
    put("table", fieldsOf(table, {window().row, linesAtOnce, table.rowCount}));
  }

  void add(const WideGrid& grid) override { addGrid(grid.table); }

  void add(const Forest& forest) override {
    const std::optional<Drawing> drawing = layOut(forest);
    if (!drawing) return add(asListing(forest, 0));
    put("trees", {{"svg", toSvg({*drawing})}});
  }

  void add(const Diagram& diagram) override {
    if (isBackdrop_ && !diagram.caption.empty()) return;
    const DiagramLayout layout = options_.layOut(diagram);
    if (const auto* fault = std::get_if<GraphvizFault>(&layout))
      return add(withoutPicture(*fault, options_.voice));
    put("diagram", {{"svg", toSvg({std::get<Drawing>(layout)})}});
  }

  void add(const Replay& replay) override {
    const Part part{window().row, linesAtOnce, replay.steps.size()};
    Json block = fieldsOf(replay.table, part);
    for (std::size_t index = part.first; index < part.end; ++index) {
      const auto& [cell, state] = replay.steps[index];
      Json step = Json::object();
      if (cell) step["cell"] = {{"row", cell->row}, {"column", cell->column}};
      if (state) step["state"] = *state;
      block["steps"].push_back(std::move(step));
    }
    if (const std::optional<Drawing> tree = layOut(replay.forest)) block["svg"] = toSvg({*tree});
    Screen backdrop{options_, {}, {}};
    backdrop.isBackdrop_ = true;
    if (replay.addBackdrop) replay.addBackdrop(backdrop);
    block["backdrop"] = std::move(backdrop.blocks_);
    put("replay", std::move(block));
  }

  void finish() override { show_(std::move(blocks_)); }

 private:
  [[nodiscard]] Window window() const {
    const auto found = windows_.find(blocks_.size());
    return found == windows_.end() ? Window{} : found->second;
  }

  void put(std::string_view kind, Json block) {
    block["kind"] = kind;
    blocks_.push_back(std::move(block));
  }

  static Json fieldsOf(const Table& table, const Part& part) {
    Json rows = Json::array();
    for (std::size_t index = part.first; index < part.end; ++index)
      rows.push_back(textsOf(table.row(index)));
    return {{"header", textsOf(table.header)}, {"rows", std::move(rows)}, {"part", part.json()}};
  }

  /// Two blocks: the grid, and what is said of its chosen cell. The first column is in every part.
  void addGrid(const Table& table) {
    const auto [firstRow, firstColumn, cell, isUnfolded] = window();
    const Part rows{firstRow, gridRowsAtOnce, table.rowCount};
    const Part columns{firstColumn, gridColumnsAtOnce, table.header.size() - 1};
    if (isBackdrop_ && !(rows.isWhole() && columns.isWhole())) return;
    const auto cut = [&](const Row& row) {
      Json json = textsOf(row, 1 + columns.first, 1 + columns.end);
      json.insert(json.begin(), jsonOf(row[0]));
      return json;
    };
    Json grid{{"header", cut(table.header)},
              {"part", rows.json()},
              {"columns", columns.json()},
              {"rows", Json::array()},
              {"groups", Json::array()}};
    for (std::size_t index = rows.first; index < rows.end; ++index)
      grid["rows"].push_back(cut(table.row(index)));
    for (const auto& [title, first] : table.groups)
      grid["groups"].push_back({{"title", jsonOf(title)}, {"first", first}});
    for (std::size_t column = 1; !columns.isWhole() && column < table.header.size(); ++column)
      grid["columnNames"].push_back(table.header[column].plain());
    put("grid", std::move(grid));
    if (isBackdrop_) return;

    Screen reasons{options_, {}, {}};
    if (cell && cell->row < table.rowCount && cell->column > 0 &&
        cell->column < table.header.size())
      table.explainCell(reasons, cell->row, cell->column);
    put("cell", {{"blocks", std::move(reasons.blocks_)}});
  }

  RenderOptions options_;
  Windows windows_;
  std::function<void(Json)> show_;
  Json blocks_ = Json::array();
  /// A player's grid and diagram are shown whole, or not at all.
  bool isBackdrop_ = false;
};

}  // namespace

Json jsonOf(const Text& text) {
  constexpr std::array styles{"plain", "code", "strong", "faint", "good", "bad", "conflict"};
  Json spans = Json::array();
  for (const auto& [content, style, link] : text.spans()) {
    Json span = Json::array({content, styles.at(static_cast<std::size_t>(style))});
    if (link)
      span.push_back(std::visit([](const auto& target) { return targetOf(target); }, link->target));
    spans.push_back(std::move(span));
  }
  return spans;
}

Json textsOf(const std::vector<Text>& texts, std::size_t first, std::size_t end) {
  Json json = Json::array();
  for (std::size_t i = first; i < std::min(end, texts.size()); ++i)
    json.push_back(jsonOf(texts[i]));
  return json;
}

std::unique_ptr<Document> screenDocument(const RenderOptions& options, Windows windows,
                                         std::function<void(Json)> show) {
  return std::make_unique<Screen>(options, std::move(windows), std::move(show));
}

}  // namespace slr::web
