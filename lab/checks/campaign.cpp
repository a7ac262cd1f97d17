#include "checks/campaign.hpp"

#include <span>

namespace slr::lab {
namespace {

using namespace std::chrono_literals;
using Ending = Isolated::End;

/// For a step that has failed already, and is being given smaller cases.
constexpr std::chrono::milliseconds shortPatience = 150ms;

bool isFinal(const Isolated& run) {
  return run.end == Ending::NotWritten || run.end == Ending::Borrowed;
}

class Inquiry {
 public:
  Inquiry(const Check& check, Hint ifEndless, const Disguise* disguise)
      : check_{check}, ifEndless_{ifEndless}, disguise_{disguise} {}

  [[nodiscard]] testing::AssertionResult passesOn(std::span<const Grammar> grammars) const {
    const Isolated run = tryInTurn(grammars, patience);
    if (run.end == Ending::Passed) return testing::AssertionSuccess();
    if (isFinal(run)) return report(run, "");
    const Grammar& last = grammars[run.round];
    Isolated alone = run.round == 0 ? run : tryInTurn({&last, 1}, patience);
    if (alone.end != Ending::Passed) return blameGrammar(last, std::move(alone));
    return blameEarlierCalls(grammars.first(run.round), last, run);
  }

 private:
  /// Each grammar is made anew in one place, where it is likely to have the addresses of the last.
  [[nodiscard]] Isolated tryInTurn(std::span<const Grammar> grammars,
                                   std::chrono::milliseconds timeLimit) const {
    return attempt(
        [&](Trial& trial) {
          if (disguise_ != nullptr) liberty() = disguise_->liberty;
          for (const Grammar& plain : grammars) {
            const Grammar grammar = disguise_ != nullptr
                                        ? disguise_->apply(plain)
                                        : Grammar{plain.startSymbol(), plain.rules()};
            trial.startRound(timeLimit);
            trial.about(grammar);
            check_(trial, grammar);
          }
        },
        timeLimit);
  }

  [[nodiscard]] testing::AssertionResult blameGrammar(Grammar grammar, Isolated run) const {
    for (bool wasCut = true; std::exchange(wasCut, false);) {
      for (const Grammar& smaller : smallerThan(grammar)) {
        Isolated next = tryInTurn({&smaller, 1}, shortPatience);
        if (next.end == Ending::TimedOut && run.end == Ending::OutOfMemory)
          next.end = run.end;  // It had less time to get there.
        const bool wasOnlySlow = next.end == Ending::TimedOut && run.end == Ending::Failed;
        if (next.end == Ending::Passed || isFinal(next) || wasOnlySlow) continue;
        grammar = smaller;
        run = std::move(next);
        wasCut = true;
        break;
      }
    }
    const bool isByDisguise =
        disguise_ != nullptr &&
        Inquiry{check_, nullptr, nullptr}.tryInTurn({&grammar, 1}, patience).end == Ending::Passed;
    return report(run, isByDisguise ? text(*disguise_->hint) : usualHint(run, ifEndless_));
  }

  /// `last` passes in a process of its own. Looks for one earlier grammar that is enough to spoil
  /// it.
  [[nodiscard]] testing::AssertionResult blameEarlierCalls(std::span<const Grammar> earlier,
                                                           const Grammar& last,
                                                           const Isolated& run) const {
    for (const Grammar& first : earlier) {
      const Isolated both = tryInTurn(std::array{first, last},
                                      run.end == Ending::TimedOut ? shortPatience : patience);
      if (both.end == Ending::Passed || both.round == 0) continue;
      const Isolated before = tryInTurn({&first, 1}, patience);
      return report(both, text(say::hintKeptState),
                    before.subject + text(say::callIs(before.firstCall)) + "\n" +
                        text(say::thenInSameRun) + "\n");
    }
    return report(run, text(say::hintKeptState),
                  text(say::afterOtherGrammars(earlier.size())) + "\n");
  }

  const Check& check_;
  Hint ifEndless_;
  const Disguise* disguise_;
};

}  // namespace

testing::AssertionResult passesOn(const Campaign& campaign, const Check& check) {
  testing::AssertionResult result =
      Inquiry{check, campaign.ifEndless, nullptr}.passesOn(trapsAndRandom(campaign.randomCount));
  const std::vector<Grammar> few = grammarsToDisguise();
  for (const Disguise& disguise : disguises()) {
    if (result) result = Inquiry{check, campaign.ifEndless, &disguise}.passesOn(few);
  }
  if (result) result = Inquiry{check, campaign.ifEndless, nullptr}.passesOn(nearTwins());
  for (const Family& family : campaign.families) {
    if (!result) break;
    result = passesUpTo(family.size, *family.measure, [&](Trial& trial, std::size_t size) {
      const Grammar grammar = family.make(size);
      trial.about(grammar);
      check(trial, grammar);
    });
  }
  return result;
}

testing::AssertionResult passesOnEach(const std::vector<Grammar>& grammars, const Check& check) {
  return Inquiry{check, nullptr, nullptr}.passesOn(grammars);
}

testing::AssertionResult passesAgain(const std::function<void(Trial&, int)>& check) {
  constexpr int rounds = 3;
  std::vector<std::string> calls;
  for (int round = 0; round < rounds; ++round) {
    const Isolated alone = attempt([&](Trial& trial) { check(trial, round); }, patience);
    if (alone.end != Ending::Passed) return report(alone, usualHint(alone, nullptr));
    calls.push_back(alone.call);
  }
  const Isolated run = attempt(
      [&](Trial& trial) {
        for (int round = 0; round < rounds; ++round) {
          trial.startRound(patience);
          check(trial, round);
        }
      },
      patience);
  if (run.end == Ending::Passed) return testing::AssertionSuccess();
  std::string before;
  for (const std::string& call : std::span{calls}.first(run.round))
    before += text(say::callIs(call)) + "\n";
  return report(run, text(say::hintKeptState), before + text(say::thenInSameRun) + "\n");
}

testing::AssertionResult passesUpTo(std::size_t size, const detail::Phrase& measure,
                                    const std::function<void(Trial&, std::size_t)>& check) {
  const auto tryAt = [&](std::size_t some, std::chrono::milliseconds timeLimit) {
    return attempt([&](Trial& trial) { check(trial, some); }, timeLimit);
  };
  Isolated run = tryAt(size, patience);
  if (run.end == Ending::Passed) return testing::AssertionSuccess();
  if (isFinal(run)) return report(run, "");

  // A step that loops takes all the time there is, at a size just past one where it took little.
  const std::chrono::milliseconds timeLimit =
      run.end == Ending::TimedOut ? shortPatience : patience;
  constexpr std::size_t smallest = 2;
  std::size_t passing = smallest - 1;
  for (std::size_t middle = smallest; passing + 1 < size; middle = (passing + size) / 2)
    (tryAt(middle, timeLimit).end == Ending::Passed ? passing : size) = middle;
  run = tryAt(size, patience);
  if (run.end == Ending::Passed) return testing::AssertionSuccess();
  return report(run, passing < smallest
                         ? usualHint(run, nullptr)
                         : text(say::hintSize(text(measure(size, size + 3)), passing)));
}

}  // namespace slr::lab
