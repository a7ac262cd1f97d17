#pragma once

// Each kind of question is one class: it finds its answer on a sheet, marks it, describes the form
// to fill in, and writes the right answer in that form. To add a kind, add it to `allQuestions`.

#include <functional>

#include "classroom/marking/sheet_work.hpp"
#include "classroom/sheets/form_answer.hpp"
#include "wording/phrase.hpp"

namespace slr::detail::sheet {

/// The place for one answer, empty or filled in. Written out in any format, it reads back as a
/// sheet.
struct AnswerForm {
  enum class Shape {
    Named,  ///< Each row is a name and its value.
    Grid,   ///< A table under `header`.
    Lines,  ///< Free text: each row has one cell.
  };
  using Row = std::vector<std::string>;

  Shape shape;
  Message title;
  /// How to write the answer.
  Message help;
  Row header{};
  std::vector<Row> rows{};
  /// Whether the number of rows is part of the answer. The rows then have numbers, or no names.
  bool isOpenEnded = false;
  /// Whether a named value takes several lines.
  bool hasLongValues = false;
  /// The possible values, if there are only a few.
  std::vector<std::string> choices{};
  /// The trees that a key writes in `rows`, each as its rules in preorder.
  std::vector<std::vector<RuleId>> trees{};
};

/// Whether a form is left empty, or holds the right answer.
enum class Filling { Blank, Key };

class Question {
 public:
  virtual ~Question() = default;

  /// Whether the sheet has anything readable that answers the question.
  [[nodiscard]] virtual bool isAnswered(const Sheet& sheet, const Problem& problem) const = 0;
  /// The marks of a sheet that does not answer. Throws Error if the question has no right answer.
  [[nodiscard]] virtual std::size_t marksOffered(const Problem& problem) const = 0;
  /// Marks a sheet that answers. The book may have other parts too.
  [[nodiscard]] virtual MarkBook mark(SheetWork& work) const = 0;
  [[nodiscard]] virtual AnswerForm form(const Problem& problem, Filling filling,
                                        Language language) const = 0;
  /// What a paper asks. {0} is the method, {1} the kind of its items, and {2} the word.
  [[nodiscard]] virtual const Phrase& prompt(bool hasWord) const = 0;
  /// Why the question would be a poor one for this grammar, if it would. Throws Error if what it
  /// asks is impossible.
  [[nodiscard]] virtual std::optional<Message> weaknessFor(const Problem& /*problem*/) const {
    return std::nullopt;
  }

  /// Marks any sheet. One that does not answer earns nothing.
  [[nodiscard]] MarkBook bookFor(SheetWork& work) const;
  [[nodiscard]] bool takesWord() const {
    return part >= SheetPart::Trace && part <= SheetPart::Ambiguity;
  }

  /// The question's name in `--ask`.
  const std::string_view name;
  const SheetPart part;
  /// Whether an answer cannot be marked without knowing that this was the question.
  const bool mustBeAsked;

 protected:
  Question(std::string_view itsName, SheetPart itsPart, bool needsAsking = false)
      : name{itsName}, part{itsPart}, mustBeAsked{needsAsking} {}
};

using Questions = std::vector<const Question*>;

/// In the order of their parts.
const Questions& allQuestions();
/// Returns each question once, in the order of `allQuestions`. Throws Error for an unknown name, or
/// for a question that has no right answer.
Questions questionsNamed(const std::vector<std::string>& names, const Problem& problem);
/// The questions of a blank sheet when none is named: the steps that lead to the method's table.
Questions usualQuestions(const Problem& problem);

/// The number of rows of the table's form. A blank form has spare rows, so that it does not reveal
/// the number of states.
std::size_t rowsOfTable(const Problem& problem, Filling filling);

struct PartNames {
  /// In JSON.
  std::string_view key;
  const Phrase* title;
};

PartNames namesOf(SheetPart part);
Mistake unanswered(SheetPart part);
bool hasUnread(const Sheet& sheet, SheetPart part);
/// Reads a text for some questions. If `isHidden` is given, the lines that it selects count as
/// blank. Throws Error if the text is far longer than any answer.
Sheet readFor(const Problem& problem, std::string_view text, const Questions& asked,
              std::function<bool(int line)> isHidden = {}, FormAnswers fields = {});
/// Whether a file has anything that looks like an answer to any question.
bool holdsAnswers(std::string_view bytes, const Problem& problem);

// The kinds.

Questions setQuestions();
Questions tableQuestions();
Questions classQuestions();
Questions traceQuestions();
Questions derivationQuestions();
Questions ambiguityQuestions();
Questions rewriteQuestions();

}  // namespace slr::detail::sheet
