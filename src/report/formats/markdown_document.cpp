#include "report/formats/formats.hpp"

namespace slr::report {
namespace {

/// A run of backticks longer than any in `text`.
std::string fenceFor(std::string_view text, std::size_t shortest) {
  std::size_t run = 0;
  for (const char byte : text) {
    run = byte == '`' ? run + 1 : 0;
    shortest = std::max(shortest, run + 1);
  }
  return std::string(shortest, '`');
}

std::string escaped(std::string_view text, std::string_view specials) {
  std::string result;
  for (const char byte : text) {
    if (specials.find(byte) != std::string_view::npos) result += '\\';
    result += byte;
  }
  return result;
}

std::string markdownOf(const Text& text, bool inTable) {
  std::string markdown;
  for (const Text bare = text.unlinked(); const auto& [content, style, link] : bare.spans()) {
    if (style == Style::Code) {
      const std::string fence = fenceFor(content, 1);
      markdown += fmt::format("{0}{1}{2}{1}{0}", fence, fence.size() > 1 ? " " : "",
                              escaped(content, inTable ? "|" : ""));
    } else {
      const bool isBold = style != Style::Plain && style != Style::Faint;
      markdown += fmt::format("{0}{1}{0}", isBold ? "**" : "", escaped(content, "\\`*_[]<>|&#~$"));
    }
  }
  return markdown;
}

class MarkdownDocument final : public Document {
 public:
  explicit MarkdownDocument(Output& output) : output_{output} {}

  using Document::add;
  void add(const Heading& heading) override {
    block() << std::string(static_cast<std::size_t>(heading.level), '#') << " "
            << markdownOf(heading.text, false) << "\n";
  }

  void add(const Paragraph& paragraph) override {
    block() << markdownOf(paragraph.text, false) << "\n";
  }

  void add(const Listing& listing) override {
    std::string text;
    for (const Text& line : listing.lines) text += line.plain() + "\n";
    const std::string fence = fenceFor(text, 3);
    block() << fence << "\n" << text << fence << "\n";
  }

  void add(const Table& table) override {
    block();
    write(table.header);
    write(Row(table.header.size(), table.isGrid ? ":-:" : "---"));
    for (std::size_t index = 0; index < table.rowCount; ++index) write(table.row(index));
  }

  void add(const Forest& forest) override {
    constexpr std::size_t width = 100;
    add(asListing(forest, width));
  }

  void add(const Diagram& /*diagram*/) override {}

 private:
  Output& block() { return output_ << (output_.empty() ? "" : "\n"); }

  void write(const Row& row) {
    for (const Text& cell : row) output_ << "| " << markdownOf(cell, true) << " ";
    output_ << "|\n";
  }

  Output& output_;
};

}  // namespace

std::unique_ptr<Document> markdownDocument(Output& output, const RenderOptions& /*options*/) {
  return std::make_unique<MarkdownDocument>(output);
}

}  // namespace slr::report
