#include "papers/answers/question_marker.hpp"

#include "papers/posed_question.hpp"

namespace slr::papers {

using namespace detail::sheet;

namespace {

bool takesTrees(SheetPart part) {
  return part >= SheetPart::Derivation && part <= SheetPart::Ambiguity;
}

/// Whether an answer to one question could be taken for an answer to the other.
bool areRivals(const PaperQuestion& one, const PaperQuestion& other) {
  if (one.kind == nullptr || other.kind == nullptr) return false;
  const auto [first, last] = std::minmax(one.kind->part, other.kind->part);
  return first == last || (takesTrees(first) && last == SheetPart::Ambiguity);
}

/// Whether a mistake in `other` can excuse one in `question`, or `other` numbers its states.
bool buildsOn(const PaperQuestion& question, const PaperQuestion& other) {
  if (other.kind == nullptr || question.kind->part > SheetPart::Trace || areRivals(question, other))
    return false;
  return other.kind->part <= SheetPart::Follow ||
         (other.kind->part <= SheetPart::Table && other.method == question.method);
}

Symbols wordOf(const WrittenTrace& trace) { return trace.rows[0].input; }
Symbols wordOf(const WrittenDerivation& derivation) { return derivation.forms.back().symbols; }
Symbols wordOf(const WrittenTree& tree) {
  Symbols leaves;
  for (std::vector<std::size_t> open{0}; !open.empty();) {
    const WrittenNode& node = tree[open.back()];
    open.pop_back();
    open.insert(open.end(), node.children.rbegin(), node.children.rend());
    if (node.children.empty() && node.symbol != noSymbol) leaves.push_back(node.symbol);
  }
  return leaves;
}

std::size_t distanceBetween(const Symbols& word, const Symbols& other) {
  return word.size() + other.size() - 2 * commonLength(word, other);
}

/// Removes the answers that are about the word of another question, so that none counts twice.
template <class Answer>
void dropOtherWords(std::vector<Answer>& answers, const std::optional<Symbols>& own,
                    const std::vector<Symbols>& others) {
  const auto isOfOther = [&](const Answer& answer) {
    const Symbols word = wordOf(answer);
    return std::ranges::any_of(others, [&](const Symbols& other) {
      return own ? distanceBetween(word, other) < distanceBetween(word, *own) : word == other;
    });
  };
  // A proof of ambiguity may use any word, even that of another question.
  if (own || !std::ranges::all_of(answers, isOfOther)) std::erase_if(answers, isOfOther);
}

class QuestionMarker {
 public:
  /// Where the answer is looked for.
  enum class Scope { OwnHeading, Exercise };

  QuestionMarker(const PaperExercise& exercise, QuestionId id, const AnswerSheet& sheet,
                 const MarkOptions& limits)
      : exercise_{exercise},
        id_{id},
        question_{exercise.questions[id.question]},
        sheet_{sheet},
        limits_{limits} {
    for (QuestionId other{id.exercise, 0}; other.question < exercise.questions.size();
         ++other.question) {
      const PaperQuestion& question = exercise.questions[other.question];
      if (buildsOn(question_, question)) bases_.push_back(question.kind);
      if (other != id && areRivals(question_, question) && !sheet.headings.contains(other))
        unheadedRivals_.push_back(&question);
    }
  }

  [[nodiscard]] QuestionMarks markIn(Scope scope) const {
    const SheetPart part = question_.kind->part;
    // The marker tells a leftmost from a rightmost derivation if it knows that both are asked.
    Questions others = bases_;
    for (const PaperQuestion* rival : unheadedRivals_) {
      if (part == SheetPart::Derivation && rival->word == question_.word)
        others.push_back(rival->kind);
    }
    const PosedQuestion posed{exercise_, question_, others, limits_};
    others.push_back(question_.kind);
    Sheet written = readFor(posed.problem, sheet_.text, others,
                            [&](int line) { return isHidden(sheet_.line(line), scope); });
    dropAnswersOfRivals(written, posed.problem);

    QuestionMarks result;
    for (Marks::Unread& unread : written.unread) {
      if (part == SheetPart::Ambiguity && takesTrees(unread.part)) unread.part = part;
      if (unread.part == part) result.marks.unread.push_back(unread);
    }
    std::set<SheetPart> parts;
    for (const Question* question : others) parts.insert(question->part);
    SheetWork work{posed.problem, written, parts};
    question_.kind->bookFor(work).close(part, result.marks);
    result.isAnswered =
        question_.kind->isAnswered(written, posed.problem) || !result.marks.unread.empty();
    if (result.isAnswered)
      std::ranges::copy(written.remarks, std::back_inserter(result.marks.remarks));
    for (const int number : written.proseLines) {
      const AnswerSheet::Line& line = sheet_.line(number);
      const bool isUnheaded =
          line.owner.question == AnswerSheet::none && !sheet_.headings.contains(id_);
      if (!line.isHeading && (line.owner == id_ || (isUnheaded && !result.isAnswered)))
        result.ignoredLines.insert(number);
    }
    return result;
  }

 private:
  [[nodiscard]] bool isHidden(const AnswerSheet::Line& line, Scope scope) const {
    if (line.isOnlyHeading || line.owner.exercise != id_.exercise) return true;
    if (line.owner == id_) return false;
    // The given rules are often copied above the first question. They are not the rewritten ones.
    if (line.owner.question >= exercise_.questions.size())
      return scope == Scope::OwnHeading && question_.kind->part == SheetPart::Rewrite;
    const PaperQuestion& other = exercise_.questions[line.owner.question];
    return scope == Scope::OwnHeading ? !buildsOn(question_, other) : areRivals(question_, other);
  }

  void dropAnswersOfRivals(Sheet& written, const Problem& problem) const {
    std::vector<Symbols> words;
    for (const PaperQuestion* rival : unheadedRivals_) {
      if (rival->word) words.push_back(problem.symbolsOf(*rival->word));
    }
    dropOtherWords(written.traces, problem.word(), words);
    dropOtherWords(written.derivations, problem.word(), words);
    dropOtherWords(written.trees, problem.word(), words);
  }

  const PaperExercise& exercise_;
  QuestionId id_;
  const PaperQuestion& question_;
  const AnswerSheet& sheet_;
  const MarkOptions& limits_;
  Questions bases_;
  /// The rivals whose answers no heading sets apart.
  std::vector<const PaperQuestion*> unheadedRivals_;
};

}  // namespace

QuestionMarks markQuestion(const PaperExercise& exercise, QuestionId id, const AnswerSheet& sheet,
                           const MarkOptions& limits) {
  using enum QuestionMarker::Scope;
  const PaperQuestion& question = exercise.questions[id.question];
  const bool hasHeading = sheet.headings.contains(id);
  if (question.kind == nullptr) return {.isAnswered = !hasHeading || !sheet.textUnder(id).empty()};
  try {
    const QuestionMarker marker{exercise, id, sheet, limits};
    QuestionMarks marks = marker.markIn(hasHeading ? OwnHeading : Exercise);
    if (marks.isAnswered || !hasHeading || sheet.form) return marks;
    QuestionMarks elsewhere = marker.markIn(Exercise);
    return elsewhere.marks.score() > 0 ? elsewhere : marks;
  } catch (const Error& error) {
    const SheetPart part = question.kind->part;
    return {{.parts = {{part, 0, marksOf(exercise, question)}},
             .unread = {{part, {1, 1}, error.message()}}},
            true};
  }
}

}  // namespace slr::papers
