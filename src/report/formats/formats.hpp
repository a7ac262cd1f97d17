#pragma once

#include <memory>

#include "report/drawing/drawing.hpp"
#include "report/model/output.hpp"

namespace slr::report {

struct RenderOptions {
  Voice voice{Language::English};
  /// Used by formats that have a title separate from the text, such as HTML.
  std::string title{};
  /// Whether plain text may use terminal colours.
  bool colour = false;
  /// Whether LaTeX output is only the body of a document, without a preamble.
  bool fragment = false;
  /// Whether the output goes to a file. A spreadsheet then needs a byte order mark to recognise the
  /// file as UTF-8.
  bool isFile = false;
  /// Whether a heading that starts a page must start a new sheet of paper, in LaTeX.
  bool isTwoSided = false;
  std::function<DiagramLayout(const Diagram&)> layOut = [](const Diagram& /*diagram*/) {
    return DiagramLayout{GraphvizFault::Missing};
  };
};

/// The paragraph that replaces a picture that could not be made.
inline Paragraph withoutPicture(GraphvizFault fault, const Voice& voice) {
  return {voice(fault == GraphvizFault::Missing ? say::pictureNeedsGraphviz : say::pictureFailed)};
}

// Each document writes to `output`, which must outlive it.
std::unique_ptr<Document> textDocument(Output& output, const RenderOptions& options);
std::unique_ptr<Document> markdownDocument(Output& output, const RenderOptions& options);
std::unique_ptr<Document> latexDocument(Output& output, const RenderOptions& options);
std::unique_ptr<Document> htmlDocument(Output& output, const RenderOptions& options);
std::unique_ptr<Document> csvDocument(Output& output, const RenderOptions& options);
std::unique_ptr<Document> dotDocument(Output& output, const RenderOptions& options);
std::unique_ptr<Document> svgDocument(Output& output, const RenderOptions& options);

/// Returns a line of text for a terminal, with colour codes if `colour` is set.
std::string forTerminal(const Text& text, bool colour);

}  // namespace slr::report
