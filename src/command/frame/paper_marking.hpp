#pragma once

// `slr mark` on a paper.

#include "command/frame/grammar_command.hpp"
#include "papers/answers/paper_marks.hpp"

namespace slr::command {

/// Reads a typed sheet or an answer file. Throws Error if it has no text that can be read.
papers::HandedSheet handedSheetOf(const std::string& name, const std::string& bytes,
                                  const std::optional<std::string>& encoding, Host& host);

class PaperMarking {
 public:
  /// Reads the paper that `options` name. The first two arguments must outlive the object.
  PaperMarking(const GrammarOptions& options, Context& context, std::size_t maxSteps);

  /// Writes a blank sheet, a form or a key. Throws Error rather than replace a file that has
  /// answers.
  void showSheet(papers::Filling filling) const;
  [[nodiscard]] Status mark(const std::vector<std::string>& sheets, bool isHint) const;

 private:
  [[nodiscard]] papers::PaperMarks marksOf(const std::string& name, const std::string& bytes) const;
  [[nodiscard]] papers::PaperMarks marksOf(const std::string& name) const;
  [[nodiscard]] bool wouldLoseAnswers(const std::string& name) const;

  const GrammarOptions& options_;
  const Context& context_;
  papers::Paper paper_;
  MarkOptions limits_;
};

/// What the row of a sheet that could not be marked says.
report::Text whyNotMarked(const Refusal& refusal, const report::Voice& voice);

}  // namespace slr::command
