#pragma once

#include "papers/paper.hpp"
#include "report/pages/solve_page.hpp"

namespace slr::report {

/// One of the documents that a paper gives.
struct PaperResult {
  enum class Kind {
    Questions,
    /// The questions, with a place for the name and for each answer.
    Handout,
    Solutions,
    /// The solutions without the steps that lead to the sets and to the item sets.
    Answers,
    Scheme,
    /// These two are answer sheets, which slr can read back.
    Blank,
    Key,
  };
  /// What the document needs to know about a question.
  struct Entry {
    papers::AnswerForm form;
    /// These are missing for a free-text question.
    std::size_t marks = 0;
    detail::SharedTable table{};
    /// Only for the solutions of a method that merges states.
    std::optional<SolveResult::Merge> merge{};
  };

  /// It must outlive the object.
  const papers::Paper* paper;
  Kind kind;
  std::map<papers::QuestionId, Entry> entries{};
};

/// `startsPage` is for the documents that hold the papers of a whole class.
void writePaper(Document& document, const Voice& voice, const PaperResult& result,
                bool startsPage = false);
/// Writes a blank sheet or a key as lines for a text editor.
void writePlainSheet(Document& document, const Voice& voice, const PaperResult& result);
void writeJson(Output& output, const Voice& voice, const PaperResult& result);

}  // namespace slr::report
