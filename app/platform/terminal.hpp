#pragma once

#include <map>

#include "command/frame/host.hpp"
#include "platform/console.hpp"

namespace slr::app {

/// The host of the slr command: files, the standard streams, and the programs dot and pandoc.
class Terminal final : public command::Host {
 public:
  std::optional<std::string> read(const std::string& name, std::size_t limit) override;
  /// Refuses to overwrite a file that has been read.
  void write(const report::Output& output, const std::optional<std::string>& name) override;
  [[nodiscard]] bool showsColour() const override { return takesColour(stdout); }

  void tell(const report::Notice& notice, const report::Voice& voice) override {
    console_.write(linesOf(notice, voice));
  }
  void noteProgress(std::size_t states, const report::Voice& voice) override {
    console_.noteProgress(states, voice);
  }

  report::GraphvizAnswer layOut(const std::string& graph) override;
  void noteInput(const std::string& name) override;
  std::optional<std::string> existingOutput(const std::string& name, std::size_t limit) override;
  std::optional<std::string> convertToHtml(const std::string& bytes,
                                           std::string_view format) override;

 private:
  Console console_;
  /// Two names of one file have the same date, so `write` compares only a few of thousands.
  std::multimap<std::filesystem::file_time_type, std::string> filesRead_;
};

}  // namespace slr::app
