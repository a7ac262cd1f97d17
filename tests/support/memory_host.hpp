#pragma once

#include <map>

#include "command/frame/command.hpp"

namespace slr::test {

/// A host that keeps everything in strings. Standard input and output are the file `-`.
struct MemoryHost final : command::Host {
  std::optional<std::string> read(const std::string& name, std::size_t limit) override {
    const std::string& bytes = inputs.at(name);
    return bytes.size() > limit ? std::nullopt : std::optional{bytes};
  }
  void write(const report::Output& output, const std::optional<std::string>& name) override {
    for (const std::string& piece : output.pieces()) outputs[name.value_or("-")] += piece;
  }
  [[nodiscard]] bool showsColour() const override { return false; }
  void tell(const report::Notice& notice, const report::Voice& /*voice*/) override {
    notices.push_back(notice);
  }
  void noteProgress(std::size_t states, const report::Voice& /*voice*/) override {
    progress.push_back(states);
  }
  report::GraphvizAnswer layOut(const std::string& /*graph*/) override { return graphviz; }
  std::unique_ptr<report::Document> screen(const report::RenderOptions& /*options*/) override {
    return makeScreen ? makeScreen() : nullptr;
  }

  /// Forgets what an earlier command left, and returns the exit status.
  int run(const std::vector<std::string>& arguments) {
    outputs.clear();
    notices.clear();
    return static_cast<int>(command::run(arguments, *this));
  }

  /// The messages of the notices, a line each.
  [[nodiscard]] std::string told() const {
    std::string text;
    for (const report::Notice& notice : notices) text += notice.message.plain() + "\n";
    return text;
  }

  std::map<std::string, std::string> inputs;
  report::GraphvizAnswer graphviz = report::GraphvizFault::Missing;
  std::function<std::unique_ptr<report::Document>()> makeScreen;
  std::map<std::string, std::string> outputs;
  std::vector<report::Notice> notices;
  std::vector<std::size_t> progress;
};

}  // namespace slr::test
