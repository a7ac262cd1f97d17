#pragma once

// The rules of scoring. A question offers a number of marks that depends on it alone. Each answer
// that is wrong or missing loses its mark, and an answer where there should be none loses one too.

#include <algorithm>

#include "classroom/sheets/sheet.hpp"

namespace slr::detail::sheet {

/// Whether at least half of the elements of a set are right. Only such an answer can excuse the
/// mistakes that follow from it.
template <class Set>
bool isRealAttempt(const Set& written, const Set& right) {
  const auto shared =
      std::ranges::count_if(written, [&](const auto& one) { return right.contains(one); });
  return 2 * static_cast<std::size_t>(shared) >= std::max(written.size(), right.size());
}

/// The length of the longest common subsequence.
std::size_t commonLength(const Symbols& word, const Symbols& other);
/// Whether a word has at least half of the other's terminals, in order.
bool resembles(const Symbols& word, const Symbols& other);

/// Collects the marks, mistakes and remarks for each part of a sheet.
class MarkBook {
 public:
  /// Whether the student wrote the answer that a mistake is about.
  enum class Answer { Written, Omitted };

  /// Adds to the marks available for a part.
  void offer(SheetPart part, std::size_t marks) { offered_[part] += marks; }
  /// A mistake costs `marks`, unless it is a consequence of an earlier mistake. Since a blank earns
  /// nothing, an omission is such a consequence only if at least half of its part is right.
  void add(Mistake mistake, std::size_t marks = 1, Answer answer = Answer::Written);
  /// Loses marks for something that is reported elsewhere. `isCarried` makes it an omission that
  /// follows from an earlier mistake.
  void lose(SheetPart part, std::size_t marks, bool isCarried = false);
  void remark(SheetPart part, Message message) { remarks_.emplace_back(part, std::move(message)); }
  void append(MarkBook other);

  /// Counts the answers that are wrong or missing in all parts, other than consequences.
  [[nodiscard]] std::size_t countMistakes() const;
  /// Whether at least half of a part's marks are earned by right answers.
  [[nodiscard]] bool isHalfRight(SheetPart part) const;
  /// Adds the score, the mistakes and the remarks of one part to `marks`, whose mistakes stay in
  /// the order of the sheet.
  void close(SheetPart part, Marks& marks) const;

 private:
  struct Loss {
    Mistake mistake;
    std::size_t marks;
    Answer answer;
    bool isReported;
  };

  std::map<SheetPart, std::size_t> offered_;
  std::vector<Loss> losses_;
  std::vector<std::pair<SheetPart, Message>> remarks_;
};

/// The mistakes in an answer that is a series of steps, each judged from the one before.
struct StepTally {
  std::vector<Mistake> mistakes{};
  /// The steps that are right, given what the student wrote before them.
  std::size_t rightSteps = 0;
  std::size_t unreadSteps = 0;
  /// Whether an earlier mistake ends the steps too soon. Those that are left then cost nothing.
  bool isCutShort = false;

  [[nodiscard]] std::size_t slips() const;
  /// Of `steps` marks, each slip loses one, and only steps that were made earn any.
  [[nodiscard]] std::size_t earnedOf(std::size_t steps) const;
  [[nodiscard]] MarkBook bookOf(SheetPart part, std::size_t steps) const;
};

/// Several answers to one question have the right steps of the worst, and the mistakes of all.
StepTally worstOf(const std::vector<StepTally>& tallies, std::size_t steps);

}  // namespace slr::detail::sheet
