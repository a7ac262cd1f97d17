// The formats that show one kind of block, and leave out the others: CSV, DOT and SVG.

#include "report/formats/formats.hpp"
#include "text/markup/csv.hpp"
#include "text/unicode/decoding.hpp"

namespace slr::report {
namespace {

class Extract : public Document {
 public:
  Extract(Output& output, const detail::Phrase& ifEmpty) : output_{output}, ifEmpty_{ifEmpty} {}

  using Document::add;
  void add(const Heading& /*heading*/) override {}
  void add(const Paragraph& /*paragraph*/) override {}
  void add(const Listing& /*listing*/) override {}
  void add(const Table& /*table*/) override {}
  void add(const Forest& /*forest*/) override {}
  void add(const Diagram& /*diagram*/) override {}
  void add(const Cards& /*cards*/) override {}
  void add(const WideGrid& grid) override { add(grid.table); }
  void finish() override {
    if (output_.empty()) throw Error{ifEmpty_()};
  }

 protected:
  [[nodiscard]] Output& output() const { return output_; }

 private:
  Output& output_;
  const detail::Phrase& ifEmpty_;
};

class CsvDocument final : public Extract {
 public:
  CsvDocument(Output& output, bool isFile)
      : Extract{output, say::noTableToWrite}, mark_{isFile ? detail::utf8Mark : ""} {}

  using Extract::add;
  void add(const Table& table) override {
    if (table.isAside) return;
    output() << (output().empty() ? mark_ : "\r\n");
    write(table.header);
    for (std::size_t index = 0; index < table.rowCount; ++index) write(table.row(index));
  }

 private:
  void write(const Row& row) {
    std::vector<std::string> cells;
    for (const Text& cell : row) cells.push_back(detail::neverAFormula(cell.plain()));
    output() << detail::csvLineOf(cells, ',');
  }

  std::string_view mark_;
};

class Pictures : public Extract {
 public:
  explicit Pictures(Output& output) : Extract{output, say::noPictureToWrite} {}

  using Extract::add;
  void add(const Replay& replay) override {
    if (replay.endsInError) add(replay.forest);
  }
};

class DotDocument final : public Pictures {
 public:
  using Pictures::add;
  using Pictures::Pictures;
  void add(const Forest& forest) override { output() << toDot(forest); }
  void add(const Diagram& diagram) override { output() << toDot(diagram); }
};

class SvgDocument final : public Pictures {
 public:
  SvgDocument(Output& output, RenderOptions options)
      : Pictures{output}, options_{std::move(options)} {}

  using Pictures::add;
  void add(const Forest& forest) override {
    std::optional<Drawing> drawing = layOut(forest);
    if (!drawing) throw Error{say::treeTooLarge()};
    drawings_.push_back(std::move(*drawing));
  }
  void add(const Diagram& diagram) override {
    DiagramLayout layout = options_.layOut(diagram);
    if (!std::holds_alternative<Drawing>(layout)) throw Error{say::svgNeedsLayout()};
    drawings_.push_back(std::get<Drawing>(std::move(layout)));
  }
  void finish() override {
    if (!drawings_.empty()) output() << toSvg(drawings_);
    Pictures::finish();
  }

 private:
  RenderOptions options_;
  std::vector<Drawing> drawings_;
};

}  // namespace

std::unique_ptr<Document> csvDocument(Output& output, const RenderOptions& options) {
  return std::make_unique<CsvDocument>(output, options.isFile);
}

std::unique_ptr<Document> dotDocument(Output& output, const RenderOptions& /*options*/) {
  return std::make_unique<DotDocument>(output);
}

std::unique_ptr<Document> svgDocument(Output& output, const RenderOptions& options) {
  return std::make_unique<SvgDocument>(output, options);
}

}  // namespace slr::report
