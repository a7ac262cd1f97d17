// The formats that show one kind of block, and leave out the others: CSV, DOT and SVG.

#include "report/formats/formats.hpp"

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
  explicit CsvDocument(Output& output) : Extract{output, say::noTableToWrite} {}

  using Extract::add;
  void add(const Table& table) override {
    if (!output().empty()) output() << "\r\n";
    write(table.header);
    for (std::size_t index = 0; index < table.rowCount; ++index) write(table.row(index));
  }
  [[nodiscard]] bool takesOnlyTables() const override { return true; }

 private:
  /// A spreadsheet would compute `=1+1`, but takes `'=1+1` as text. A lone sign is safe.
  static std::string fieldOf(std::string text) {
    if (text.size() > 1 && text.find_first_of("=+-@") == 0) text.insert(0, "'");
    if (text.find_first_of(",;\"") == std::string::npos) return text;
    std::string quoted = "\"";
    for (const char byte : text) quoted.append(byte == '"' ? 2 : 1, byte);
    return quoted + "\"";
  }

  void write(const Row& row) {
    std::string line;
    for (const Text& cell : row) line += (&cell == &row.front() ? "" : ",") + fieldOf(cell.plain());
    output() << line << "\r\n";
  }
};

class Pictures : public Extract {
 public:
  explicit Pictures(Output& output) : Extract{output, say::noPictureToWrite} {}

  [[nodiscard]] bool drawsDiagrams() const override { return true; }
  [[nodiscard]] bool takesOnlyPictures() const override { return true; }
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
  SvgDocument(Output& output, GraphvizRunner graphviz)
      : Pictures{output}, graphviz_{std::move(graphviz)} {}

  using Pictures::add;
  void add(const Forest& forest) override { keep(layOut(forest), say::treeTooLarge); }
  void add(const Diagram& diagram) override {
    keep(layOut(diagram, graphviz_), say::svgNeedsGraphviz);
  }
  void finish() override {
    if (!drawings_.empty()) output() << toSvg(drawings_);
    Pictures::finish();
  }

 private:
  void keep(std::optional<Drawing> drawing, const detail::Phrase& ifNone) {
    if (!drawing) throw Error{ifNone()};
    drawings_.push_back(std::move(*drawing));
  }

  GraphvizRunner graphviz_;
  std::vector<Drawing> drawings_;
};

}  // namespace

std::unique_ptr<Document> csvDocument(Output& output, const RenderOptions& /*options*/) {
  return std::make_unique<CsvDocument>(output);
}

std::unique_ptr<Document> dotDocument(Output& output, const RenderOptions& /*options*/) {
  return std::make_unique<DotDocument>(output);
}

std::unique_ptr<Document> svgDocument(Output& output, const RenderOptions& options) {
  return std::make_unique<SvgDocument>(output, options.graphviz);
}

}  // namespace slr::report
