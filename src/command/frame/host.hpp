#pragma once

#include "report/diagnostics.hpp"
#include "report/formats/formats.hpp"
#include "report/results/subject.hpp"

namespace slr::command {

/// A command's only access to the outside world: a terminal, a browser, or memory in a test.
class Host {
 public:
  virtual ~Host() = default;

  /// The bytes of a named input, or nothing if it has more than `limit`. `-` is standard input.
  /// Throws Error if it cannot be read.
  virtual std::optional<std::string> read(const std::string& name, std::size_t limit) = 0;
  /// Writes the whole result to the named file, or else to standard output. If that fails, it
  /// throws Error and leaves the file unchanged.
  virtual void write(const report::Output& output, const std::optional<std::string>& name) = 0;
  /// Whether standard output can show terminal colours.
  [[nodiscard]] virtual bool showsColour() const = 0;

  virtual void tell(const report::Notice& notice, const report::Voice& voice) = 0;
  /// Called with 0 states when the work begins, and then from time to time.
  virtual void noteProgress(std::size_t states, const report::Voice& voice) = 0;

  /// Runs Graphviz's `dot -Tplain` on a graph.
  virtual report::GraphvizAnswer layOut(const std::string& graph) = 0;

  // For a host that has files and other programs.

  /// Tells the host of an input that was not read through it, so that `write` does not replace it.
  virtual void noteInput(const std::string& /*name*/) {}
  /// The bytes of the file that `write` would replace, if there is one. At most `limit` are read.
  virtual std::optional<std::string> existingOutput(const std::string& /*name*/,
                                                    std::size_t /*limit*/) {
    return std::nullopt;
  }
  /// Converts a document to HTML with pandoc, or returns nothing if pandoc is not installed. Throws
  /// Error if pandoc fails.
  virtual std::optional<std::string> convertToHtml(const std::string& /*bytes*/,
                                                   std::string_view /*format*/) {
    return std::nullopt;
  }

  // For a host that shows more than text.

  /// The document that receives a result when neither a format nor a file was requested. If it is
  /// null, the result is written as text.
  virtual std::unique_ptr<report::Document> screen(const report::RenderOptions& /*options*/) {
    return nullptr;
  }
  /// Called once the grammar is read, with the method in use and whether conflicts are resolved.
  virtual void noteGrammar(const report::Subject& /*subject*/, Method /*method*/, bool /*resolves*/,
                           const report::Voice& /*voice*/) {}
};

}  // namespace slr::command
