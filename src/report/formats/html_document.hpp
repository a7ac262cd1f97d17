#pragma once

#include "report/formats/bands.hpp"
#include "report/formats/formats.hpp"

namespace slr::report {

std::string htmlOf(const Text& text);

class HtmlDocument : public Document {
 public:
  HtmlDocument(Output& output, RenderOptions options, std::string_view moreStyle = {});

  using Document::add;
  void add(const Heading& heading) override;
  void add(const Paragraph& paragraph) override;
  void add(const Listing& listing) override;
  void add(const Table& table) override;
  void add(const Forest& forest) override;
  void add(const Diagram& diagram) override;
  void add(const Replay& replay) override;
  void add(const AnswerSpace& space) override;
  void finish() override;

 protected:
  [[nodiscard]] Output& output() const { return output_; }
  [[nodiscard]] const RenderOptions& options() const { return options_; }

 private:
  void write(const Table& table, const std::vector<Replay::Step>* steps);
  void write(const Band& band, const Table& table);

  Output& output_;
  RenderOptions options_;
  bool hasPlayer_ = false;
};

}  // namespace slr::report
