#pragma once

#include "command/frame/host.hpp"
#include "screen.hpp"

namespace slr::web {

/// A host that passes everything on to JavaScript: the page's worker, or Node.
class ScriptHost final : public command::Host {
 public:
  /// The parts that the page shows, of the rules and of the result.
  struct Parts {
    Windows rules;
    Windows result;
  };

  /// Without `parts` there is no screen, and every result is written.
  explicit ScriptHost(std::optional<Parts> parts) : parts_{std::move(parts)} {}

  std::optional<std::string> read(const std::string& name, std::size_t limit) override;
  void write(const report::Output& output, const std::optional<std::string>& name) override;
  [[nodiscard]] bool showsColour() const override { return false; }
  void tell(const report::Notice& notice, const report::Voice& voice) override;
  void noteProgress(std::size_t states, const report::Voice& voice) override;
  report::GraphvizAnswer layOut(const std::string& graph) override;
  std::unique_ptr<report::Document> screen(const report::RenderOptions& options) override;
  void noteGrammar(const report::Subject& subject, Method method, bool resolves,
                   const report::Voice& voice) override;

 private:
  std::optional<Parts> parts_;
};

}  // namespace slr::web
