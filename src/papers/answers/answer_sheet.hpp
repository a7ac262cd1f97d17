#pragma once

#include "papers/paper.hpp"

namespace slr::papers {

/// A student's answers to a paper, as one text in which each line belongs to an exercise, and
/// perhaps to a question. It is made from a typed sheet, or from the answer file of a form.
struct AnswerSheet {
  static constexpr std::size_t none = SIZE_MAX;
  struct Line {
    /// Either index is `none` above the first heading of its kind.
    QuestionId owner;
    /// Whether the line starts with a heading or with the student's name. An answer may follow it.
    bool isHeading = false;
    bool isOnlyHeading = false;
    /// In an answer file, the indices of the answer and of its row that the line shows.
    std::size_t answer = none;
    std::size_t row = none;
  };

  std::string text{};
  /// Line 1 comes first.
  std::vector<Line> lines{};
  /// The questions that have a heading or a field, and the exercises, with `none` for the question.
  std::set<QuestionId> headings{};
  /// The lines that say who wrote the sheet.
  std::string signature{};

  /// What only an answer file has.
  struct Form {
    std::string studentId;
    std::string paperCode;
    /// In ISO 8601, by the student's own clock.
    std::string savedAt;
    std::vector<std::pair<QuestionId, detail::sheet::FormAnswer>> answers{};
  };
  std::optional<Form> form{};

  [[nodiscard]] const Line& line(int number) const {
    return lines.at(static_cast<std::size_t>(number) - 1);
  }
  [[nodiscard]] bool isOfOtherPaper(const Paper& paper) const {
    return form && form->paperCode != paper.code();
  }
};

/// An answer file starts with this key, whose value is the version of its format.
inline constexpr std::string_view answerFileKey = "slr_answers";
/// The id of an element that only the HTML of a form has.
inline constexpr std::string_view formElementId = "slr-form";

bool isAnswerFile(std::string_view text);
bool isForm(std::string_view text);

/// Reads a typed sheet or an answer file, in UTF-8. Throws Error if the text is far too long, is a
/// damaged answer file, or is a form itself.
AnswerSheet readAnswers(std::string_view text);

// The two kinds of file.

AnswerSheet readTypedSheet(std::string_view text);
AnswerSheet readAnswerFile(std::string_view text);

}  // namespace slr::papers
