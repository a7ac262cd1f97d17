#include "classroom/marking/mark_book.hpp"

#include <climits>

#include "wording/sheet.hpp"

namespace slr::detail::sheet {

std::size_t commonLength(const Symbols& word, const Symbols& other) {
  // The lengths of the longest common subsequences with each prefix of `other`.
  std::vector<std::size_t> lengths(other.size() + 1);
  for (const SymbolId symbol : word) {
    for (std::size_t place = 0, diagonal = 0; place < other.size(); ++place) {
      const std::size_t length =
          symbol == other[place] ? diagonal + 1 : std::max(lengths[place], lengths[place + 1]);
      diagonal = std::exchange(lengths[place + 1], length);
    }
  }
  return lengths.back();
}

bool resembles(const Symbols& word, const Symbols& other) {
  const std::size_t longest = std::max(word.size(), other.size());
  return 2 * std::min(word.size(), other.size()) >= longest &&
         2 * commonLength(word, other) >= longest;
}

void MarkBook::add(Mistake mistake, std::size_t marks, Answer answer) {
  constexpr std::ptrdiff_t mostReasons = 6;
  if (std::ssize(mistake.reasons) > mostReasons)
    mistake.reasons.erase(mistake.reasons.begin() + mostReasons, mistake.reasons.end());
  losses_.push_back({std::move(mistake), marks, answer, true});
}

void MarkBook::lose(SheetPart part, std::size_t marks, bool isCarried) {
  losses_.push_back({{.part = part, .isConsequence = isCarried}, marks, Answer::Omitted, false});
}

void MarkBook::append(MarkBook other) {
  for (const auto& [part, marks] : other.offered_) offer(part, marks);
  std::ranges::move(other.losses_, std::back_inserter(losses_));
  std::ranges::move(other.remarks_, std::back_inserter(remarks_));
}

std::size_t MarkBook::countMistakes() const {
  std::size_t marks = 0;
  for (const Loss& loss : losses_)
    marks += loss.mistake.isConsequence ? 0 : std::max<std::size_t>(loss.marks, 1);
  return marks;
}

bool MarkBook::isHalfRight(SheetPart part) const {
  std::size_t notRight = 0;
  for (const Loss& loss : losses_) {
    const bool isFree = loss.mistake.isConsequence && loss.answer == Answer::Written;
    if (loss.mistake.part == part && !isFree) notRight += loss.marks;
  }
  return offered_.contains(part) && 2 * notRight <= offered_.at(part);
}

void MarkBook::close(SheetPart part, Marks& marks) const {
  const bool excusesOmissions = isHalfRight(part);
  std::size_t lost = 0;
  for (const Loss& loss : losses_) {
    if (loss.mistake.part != part) continue;
    Mistake mistake = loss.mistake;
    mistake.isConsequence =
        mistake.isConsequence && (loss.answer == Answer::Written || excusesOmissions);
    if (!mistake.isConsequence) lost += loss.marks;
    if (mistake.isConsequence && mistake.kind == Mistake::Kind::Wrong)
      mistake.reasons.insert(mistake.reasons.begin(), say::followsFromEarlierWork());
    if (loss.isReported) marks.mistakes.push_back(std::move(mistake));
  }
  std::ranges::stable_sort(marks.mistakes, {}, [](const Mistake& mistake) {
    return std::pair{mistake.part, mistake.line == 0 ? INT_MAX : mistake.line};
  });
  // A wrong answer to something that was not asked, such as FIRST of a terminal, is still a loss.
  const std::size_t total = offered_.contains(part) ? offered_.at(part) : lost;
  if (marks.parts.empty() || marks.parts.back().part != part) marks.parts.push_back({part, 0, 0});
  marks.parts.back().earned += total - std::min(total, lost);
  marks.parts.back().total += total;
  for (const auto& [about, message] : remarks_) {
    if (about == part) marks.remarks.push_back(message);
  }
}

std::size_t StepTally::slips() const {
  return unreadSteps +
         static_cast<std::size_t>(std::ranges::count(mistakes, false, &Mistake::isConsequence));
}

std::size_t StepTally::earnedOf(std::size_t steps) const {
  if (mistakes.empty() && unreadSteps == 0) return steps;
  return std::min(isCutShort ? steps : rightSteps, steps - std::min(steps, slips()));
}

MarkBook StepTally::bookOf(SheetPart part, std::size_t steps) const {
  MarkBook book;
  book.offer(part, steps);
  book.lose(part, steps - earnedOf(steps));
  for (Mistake mistake : mistakes) {
    mistake.part = part;
    book.add(std::move(mistake), 0);
  }
  return book;
}

StepTally worstOf(const std::vector<StepTally>& tallies, std::size_t steps) {
  StepTally worst =
      std::ranges::min(tallies, {}, [&](const StepTally& one) { return one.earnedOf(steps); });
  worst.mistakes.clear();
  for (const StepTally& tally : tallies)
    worst.mistakes.insert(worst.mistakes.end(), tally.mistakes.begin(), tally.mistakes.end());
  return worst;
}

}  // namespace slr::detail::sheet
