#include "command/frame/delivery.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "text/unicode/characters.hpp"

namespace slr::command {

using namespace report;

namespace {

struct FormatName {
  Format format;
  std::string_view name;
  std::string_view extension;
};

constexpr std::array<FormatName, 9> formatNames{{
    {Format::Text, "text", "txt"},
    {Format::Json, "json", "json"},
    {Format::Markdown, "markdown", "md"},
    {Format::Latex, "latex", "tex"},
    {Format::Html, "html", "htm"},
    {Format::Csv, "csv", "csv"},
    {Format::Dot, "dot", "gv"},
    {Format::Svg, "svg", "svg"},
    {Format::Gradescope, "gradescope", "gradescope"},
}};

std::optional<Format> findFormat(const std::string& word) {
  const std::string small = detail::inSmallLetters(word);
  for (const auto& [format, name, extension] : formatNames) {
    if (small == name || small == extension) return format;
  }
  return std::nullopt;
}

Format formatNamed(const std::string& name) {
  if (const std::optional<Format> format = findFormat(name)) return *format;
  throw Error{
      say::notAChoice("--format", name, "text, json, markdown, latex, html, csv, dot, svg")};
}

std::string extensionOf(const std::string& path) {
  return detail::inSmallLetters(std::filesystem::path{path}.extension().string());
}

/// Whether the extension belongs to a well-known format that slr cannot write.
bool isForeign(const std::string& extension) {
  return detail::isAmong(extension,
                         " .doc .docx .odt .rtf .pages .xls .xlsx .ods .ppt .pptx .odp .pdf .ps "
                         ".eps .png .jpg .jpeg .gif .webp .epub .zip ");
}

Format formatOfFile(const std::string& path) {
  const std::string extension = extensionOf(path);
  if (extension == ".pdf" || extension == ".png") throw Error{say::formatNotMade(extension)};
  return extension.empty() ? Format::Text : findFormat(extension.substr(1)).value_or(Format::Text);
}

auto documentMaker(Format format) {
  switch (format) {
    case Format::Markdown: return markdownDocument;
    case Format::Latex: return latexDocument;
    case Format::Html: return htmlDocument;
    case Format::Csv: return csvDocument;
    case Format::Dot: return dotDocument;
    case Format::Svg: return svgDocument;
    default: return textDocument;
  }
}

DiagramLayout layOutOrWarn(const Diagram& diagram, const Context& context) {
  DiagramLayout layout =
      layOut(diagram, [&](const std::string& graph) { return context.host().layOut(graph); });
  if (const auto* fault = std::get_if<GraphvizFault>(&layout)) {
    context.tell({Severity::Warning,
                  context.voice()(*fault == GraphvizFault::Missing ? say::installGraphviz
                                                                   : say::graphvizFailed)});
  }
  return layout;
}

}  // namespace

void Delivery::declare(Options& options, const detail::Phrase& formats) {
  declareFormat(options, formats);
  options.push_back(text("-o,--output", "FILE", say::helpOutput, file_));
  options.push_back(flag("--fragment", say::helpFragment, isFragment_));
}

void Delivery::declareFormat(Options& options, const detail::Phrase& formats) {
  options.push_back({Option::Kind::Value, "--format", "FORMAT", &formats,
                     [this](const std::string& name) { format_ = formatNamed(name); }});
}

void Delivery::declareLimit(Options& options) {
  options.push_back(
      limit(optionOf(LimitExceeded::Limit::OutputSize), say::helpMaxOutput, maxOutput_));
}

Format Delivery::format() const { return format_ ? *format_ : formatOfFile(file_.value_or("")); }

void Delivery::deliver(const Views& views, const Context& context) const {
  Output output{maxOutput_};
  if (format() == Format::Json || format() == Format::Gradescope) {
    views.writeJson(output);
    output << "\n";
  } else {
    const RenderOptions options{
        .voice = context.voice(),
        .title = views.title,
        .colour = !goesToFile() && context.host().showsColour(),
        .fragment = isFragment_,
        .isFile = goesToFile(),
        .layOut = [&](const Diagram& diagram) { return layOutOrWarn(diagram, context); }};
    std::unique_ptr<Document> document =
        format_ || file_ ? nullptr : context.host().screen(options);
    if (!document)
      document =
          (views.makeDocument ? views.makeDocument : documentMaker(format()))(output, options);
    views.writeDocument(*document);
    document->finish();
  }
  context.host().write(output, goesToFile() ? file_ : std::nullopt);
  if (const std::string extension = extensionOf(file_.value_or("")); isForeign(extension)) {
    const std::string name{std::ranges::find(formatNames, format(), &FormatName::format)->name};
    context.tell(
        {Severity::Warning,
         context.voice()(format() == Format::Text ? say::writtenAsText : say::writtenAsOther,
                         extension, name),
         *file_});
  }
}

}  // namespace slr::command
