#pragma once

#include "command/frame/command.hpp"
#include "report/formats/formats.hpp"

namespace slr::command {

enum class Format { Text, Json, Markdown, Latex, Html, Csv, Dot, Svg, Gradescope };

/// The two ways to show one result.
struct Views {
  std::string title;
  std::function<void(report::Output&)> writeJson;
  std::function<void(report::Document&)> writeDocument;
  /// If set, it makes the document instead of the format.
  std::function<std::unique_ptr<report::Document>(report::Output&, const report::RenderOptions&)>
      makeDocument{};
};

/// The format and the destination of a result.
class Delivery {
 public:
  /// Adds --format, whose help is `formats`, --output and --fragment.
  void declare(Options& options, const detail::Phrase& formats);
  /// Adds only --format.
  void declareFormat(Options& options, const detail::Phrase& formats);
  /// Adds --max-output.
  void declareLimit(Options& options);

  /// The format given by --format, or else by the output file's extension. Throws Error for the
  /// extension of a format that slr cannot produce.
  [[nodiscard]] Format format() const;
  [[nodiscard]] const std::optional<std::string>& file() const { return file_; }
  [[nodiscard]] bool goesToFile() const { return file_ && *file_ != "-"; }

  /// Renders the result in the chosen format and, once it is complete, passes it to the host.
  void deliver(const Views& views, const Context& context) const;

 private:
  std::optional<Format> format_;
  std::optional<std::string> file_;
  bool isFragment_ = false;
  std::size_t maxOutput_ = std::size_t{1} << 30U;
};

}  // namespace slr::command
