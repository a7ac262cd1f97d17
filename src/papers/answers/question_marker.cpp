#include "papers/answers/question_marker.hpp"

#include "papers/answers/written_lines.hpp"
#include "papers/posed_question.hpp"

namespace slr::papers {

using namespace detail::sheet;

namespace {

bool takesTrees(SheetPart part) {
  return part >= SheetPart::Derivation && part <= SheetPart::Ambiguity;
}

/// Two questions are rivals if an answer to one could be taken for an answer to the other.
bool areRivals(const PaperQuestion& one, const PaperQuestion& other) {
  if (one.kind == nullptr || other.kind == nullptr) return false;
  const auto [first, last] = std::minmax(one.kind->part, other.kind->part);
  return first == last || (takesTrees(first) && last == SheetPart::Ambiguity);
}

/// Whether two rival questions are about different words.
bool differInWord(const PaperQuestion& one, const PaperQuestion& other) {
  return areRivals(one, other) && one.word && other.word && one.word != other.word;
}

int lineOf(const WrittenTrace& trace) { return trace.rows[0].line; }
int lineOf(const WrittenDerivation& derivation) { return derivation.forms[0].line; }
int lineOf(const WrittenTree& tree) { return tree[0].line; }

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
      // A question that is not in an answer file has no answer there, so it is not a rival.
      const bool hasHeading = sheet.headings.contains(other);
      if (other != id && areRivals(question_, question) && (hasHeading || !sheet.form))
        rivals_.push_back({&question, hasHeading});
    }
  }

  [[nodiscard]] QuestionMarks markIn(Scope scope) const {
    const SheetPart part = question_.kind->part;
    // The marker tells a leftmost from a rightmost derivation if it knows that both are asked.
    Questions others = bases_;
    for (const auto& [rival, hasHeading] : rivals_) {
      if (part == SheetPart::Derivation && !hasHeading && rival->word == question_.word)
        others.push_back(rival->kind);
    }
    const PosedQuestion posed{exercise_, question_, others, limits_};
    others.push_back(question_.kind);
    Sheet written = readFor(
        posed.problem, sheet_.text, others,
        [&](int line) { return isHidden(sheet_.line(line), scope); }, fieldsIn(scope));
    dropAnswersOfRivals(written.traces, posed.problem);
    dropAnswersOfRivals(written.derivations, posed.problem);
    dropAnswersOfRivals(written.trees, posed.problem);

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
      // What follows a heading on its line is usually a title.
      if (line.owner == id_ && !(line.isHeading && result.isAnswered))
        result.ignoredLines.insert(number);
      if (!isUnderQuestion(line) && !line.isHeading) result.unheadedProse.insert(number);
    }
    return result;
  }

 private:
  struct Rival {
    const PaperQuestion* question;
    bool hasHeading;
  };

  [[nodiscard]] bool isUnderQuestion(const AnswerSheet::Line& line) const {
    return line.owner.question < exercise_.questions.size();
  }

  [[nodiscard]] bool isHidden(const AnswerSheet::Line& line, Scope scope) const {
    if (line.isOnlyHeading || line.owner.exercise != id_.exercise) return true;
    if (line.owner == id_) return false;
    // The given rules are often copied above the first question. They are not the rewritten ones.
    if (!isUnderQuestion(line))
      return scope == Scope::OwnHeading && question_.kind->part == SheetPart::Rewrite;
    const PaperQuestion& other = exercise_.questions[line.owner.question];
    if (buildsOn(question_, other)) return false;
    if (scope == Scope::OwnHeading) return true;
    return !differInWord(question_, other) && (sheet_.form || areRivals(question_, other));
  }

  [[nodiscard]] FormAnswers fieldsIn(Scope scope) const {
    FormAnswers fields;
    if (!sheet_.form) return fields;
    for (const auto& [owner, answer] : sheet_.form->answers) {
      if (!isUnderQuestion({owner}) || isHidden({owner}, scope)) continue;
      if (const Question* kind = exercise_.questions[owner.question].kind)
        fields.emplace_back(kind->part, &answer);
    }
    return fields;
  }

  /// An answer about exactly the word of a question is for that question. Any other is for the
  /// question whose heading it is under or, failing that, whose word is nearest. So none counts
  /// twice.
  [[nodiscard]] bool isForRival(const Symbols& word, const AnswerSheet::Line& line,
                                const Problem& problem) const {
    const std::optional<Symbols>& own = problem.word();
    if (word == own) return false;
    if (isUnderQuestion(line) && differInWord(question_, exercise_.questions[line.owner.question]))
      return true;
    return std::ranges::any_of(rivals_, [&](const Rival& rival) {
      if (!rival.question->word) return false;
      const Symbols other = problem.symbolsOf(*rival.question->word);
      if (!own) return !rival.hasHeading && word == other;
      return word == other ||
             (!rival.hasHeading && distanceBetween(word, other) < distanceBetween(word, *own));
    });
  }

  template <class Answer>
  void dropAnswersOfRivals(std::vector<Answer>& answers, const Problem& problem) const {
    const auto isForOther = [&](const Answer& answer) {
      return isForRival(wordOf(answer), sheet_.line(lineOf(answer)), problem);
    };
    // A proof of ambiguity may use any word, even that of another question.
    if (problem.word() || !std::ranges::all_of(answers, isForOther))
      std::erase_if(answers, isForOther);
  }

  const PaperExercise& exercise_;
  QuestionId id_;
  const PaperQuestion& question_;
  const AnswerSheet& sheet_;
  const MarkOptions& limits_;
  Questions bases_;
  std::vector<Rival> rivals_;
};

}  // namespace

bool buildsOn(const PaperQuestion& question, const PaperQuestion& other) {
  if (question.kind == nullptr || other.kind == nullptr || question.kind->part > SheetPart::Trace ||
      areRivals(question, other))
    return false;
  return other.kind->part <= SheetPart::Follow ||
         (other.kind->part <= SheetPart::Table && other.method == question.method);
}

QuestionMarks markQuestion(const PaperExercise& exercise, QuestionId id, const AnswerSheet& sheet,
                           const MarkOptions& limits) {
  using enum QuestionMarker::Scope;
  const PaperQuestion& question = exercise.questions[id.question];
  const bool hasHeading = sheet.headings.contains(id);
  if (question.kind == nullptr) {
    std::string text = freeTextOf(exercise, id, sheet);
    return {.isAnswered = !hasHeading || !text.empty(), .freeText = std::move(text)};
  }
  try {
    const QuestionMarker marker{exercise, id, sheet, limits};
    QuestionMarks marks = marker.markIn(hasHeading ? OwnHeading : Exercise);
    if (marks.isAnswered || !hasHeading) return marks;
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
