#include <algorithm>
#include <slr/text/diagnostic.hpp>

#include "classroom/questions/question.hpp"
#include "classroom/sheets/sheet_reader.hpp"
#include "text/lines.hpp"
#include "wording/sheet.hpp"

namespace slr {

using namespace detail;
using namespace detail::sheet;

namespace {

/// Whether the derivations or the trees of a sheet are there only as a proof of ambiguity.
bool provesAmbiguity(SheetPart part, const std::set<SheetPart>& marked) {
  return (part == SheetPart::Derivation || part == SheetPart::Tree) && !marked.contains(part) &&
         marked.contains(SheetPart::Ambiguity);
}

class SheetMarker {
 public:
  SheetMarker(const Grammar& grammar, std::string_view bytes, const MarkOptions& options)
      : problem_{grammar, options},
        isWhole_{options.wholeSheet || !options.ask.empty()},
        questions_{questionsNamed(options.ask, problem_)},
        text_{textOfSheet(bytes, options.encoding)},
        sheet_{readFor(problem_, text_, questions_)} {}

  Marks mark() && {
    if (questions_.empty()) findQuestions();
    std::set<SheetPart> parts;
    for (const Question* question : questions_) parts.insert(question->part);
    for (Marks::Unread& unread : sheet_.unread) {
      if (provesAmbiguity(unread.part, parts)) unread.part = SheetPart::Ambiguity;
      if (!parts.contains(unread.part)) continue;
      if (!isWhole_)
        throw ReadError{unread.cause, unread.position,
                        std::string{lineOf(text_, unread.position.line)}};
      marks_.unread.push_back(unread);
    }
    SheetWork work{problem_, sheet_, parts};
    for (const Question* question : questions_)
      question->bookFor(work).close(question->part, marks_);
    if (parts.contains(SheetPart::Table)) marks_.otherMethod = work.table().otherMethod;
    addRemarks(parts);
    return std::move(marks_);
  }

 private:
  /// Without a list of questions, each answer that is found stands for its question.
  void findQuestions() {
    for (const Question* question : allQuestions()) {
      const bool isFound =
          question->isAnswered(sheet_, problem_) || hasUnread(sheet_, question->part);
      if (isFound && !question->mustBeAsked && (isWhole_ || question->part <= SheetPart::Table))
        questions_.push_back(question);
    }
    if (questions_.empty())
      throw Error{sheet_.verdicts.empty() ? say::sheetIsEmpty() : say::sheetHasOnlyVerdict()};
  }

  void addRemarks(const std::set<SheetPart>& parts) {
    marks_.remarks.insert(marks_.remarks.end(), sheet_.remarks.begin(), sheet_.remarks.end());
    if (!sheet_.verdicts.empty() && !parts.contains(SheetPart::Class))
      marks_.remarks.push_back(say::verdictNotAsked(sheet_.verdicts.back().line));
    if (parts.contains(SheetPart::Rewrite) && parts.size() > 1)
      marks_.remarks.push_back(say::othersUseGivenGrammar());
    std::string others;
    for (const Question* question : allQuestions()) {
      if (!question->mustBeAsked && !parts.contains(question->part) &&
          !provesAmbiguity(question->part, parts) &&
          (question->isAnswered(sheet_, problem_) || hasUnread(sheet_, question->part)))
        others += (others.empty() ? "" : ", ") + std::string{question->name};
    }
    if (!others.empty()) marks_.remarks.push_back(say::partsNotAsked(others));
    if (const std::set<int> lines{sheet_.proseLines.begin(), sheet_.proseLines.end()};
        !lines.empty())
      marks_.remarks.push_back(say::linesNotRead(lines.size(), rangesOf(lines)));
  }

  Problem problem_;
  bool isWhole_;
  Questions questions_;
  std::string text_;
  Sheet sheet_;
  Marks marks_;
};

}  // namespace

double Marks::score() const {
  std::size_t earned = 0;
  std::size_t total = 0;
  for (const Score& part : parts) {
    earned += part.earned;
    total += part.total;
  }
  if (total == 0) return isCorrect() ? 1 : 0;
  return static_cast<double>(earned) / static_cast<double>(total);
}

Marks markSheet(const Grammar& grammar, std::string_view sheet, const MarkOptions& options) {
  return SheetMarker{grammar, sheet, options}.mark();
}

bool detail::sheet::holdsAnswers(std::string_view bytes, const Problem& problem) {
  const std::string text = textOfSheet(bytes, problem.options.encoding);
  const Sheet sheet = readFor(problem, text, allQuestions());
  return !sheet.unread.empty() || !sheet.sets.empty() ||
         std::ranges::any_of(allQuestions(), [&](const Question* question) {
           // A blank sheet lists the given rules.
           const bool isRestated = question->part == SheetPart::Rewrite && sheet.rewritten &&
                                   std::ranges::is_permutation(sheet.rewritten->grammar.rules(),
                                                               problem.grammar.rules());
           return !isRestated && question->isAnswered(sheet, problem);
         });
}

}  // namespace slr
