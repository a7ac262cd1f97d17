#pragma once

#include "report/diagnostics.hpp"
#include "report/formats/formats.hpp"
#include "report/results/subject.hpp"

namespace slr::command {

/// All that a command knows of the world: a terminal, a browser, or a test's memory.
class Host {
 public:
  virtual ~Host() = default;

  /// The bytes of a named input, or nothing if it has more than `limit`. `-` is standard input.
  /// Throws Error if it cannot be read.
  virtual std::optional<std::string> read(const std::string& name, std::size_t limit) = 0;
  /// Takes the whole result, for a named file or else for standard output. Throws Error if it
  /// cannot, and then leaves the file as it was.
  virtual void write(const report::Output& output, const std::optional<std::string>& name) = 0;
  /// Whether standard output shows a terminal's colours.
  [[nodiscard]] virtual bool showsColour() const = 0;

  virtual void tell(const report::Notice& notice, const report::Voice& voice) = 0;
  /// Called with no states when the work begins, and then now and again.
  virtual void noteProgress(std::size_t states, const report::Voice& voice) = 0;

  /// Runs Graphviz's `dot -Tplain` on a graph.
  virtual report::GraphvizAnswer layOut(const std::string& graph) = 0;

  // For a host that shows more than text.

  /// Takes a result for which no format and no file was asked. If null, that is written as text.
  virtual std::unique_ptr<report::Document> screen(const report::RenderOptions& /*options*/) {
    return nullptr;
  }
  /// Called once the grammar is read, with the method and the way with conflicts that then hold.
  virtual void noteGrammar(const report::Subject& /*subject*/, Method /*method*/, bool /*resolves*/,
                           const report::Voice& /*voice*/) {}
};

}  // namespace slr::command
