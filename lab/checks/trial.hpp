#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <set>

#include "checks/grammars.hpp"
#include "checks/isolation.hpp"
#include "wording/lab.hpp"

namespace slr::lab {

/// That of SLR_LAB_LANG.
Language labLanguage();
std::string text(const Message& message);
inline std::string text(const detail::Phrase& phrase) { return text(phrase()); }

/// What a set lacks and what it should not have.
template <class Element>
struct Difference {
  Difference(const std::set<Element>& got, const std::set<Element>& expected) {
    std::set_difference(expected.begin(), expected.end(), got.begin(), got.end(),
                        std::back_inserter(missing));
    std::set_difference(got.begin(), got.end(), expected.begin(), expected.end(),
                        std::back_inserter(extra));
  }
  [[nodiscard]] bool empty() const { return missing.empty() && extra.empty(); }

  std::vector<Element> missing;
  std::vector<Element> extra;
};

template <class Elements>
std::string writtenList(const Elements& elements) {
  constexpr std::size_t most = 12;
  std::string list;
  std::size_t count = 0;
  for (const auto& element : elements) {
    if (++count <= most + 1)
      list += (count == 1 ? "" : " ") + (count > most ? "…" : written(element));
  }
  return list;
}

/// A hint at a known mistake, or null.
using Hint = const detail::Phrase*;

/// One run of a step, in a process of its own. The first failure ends it.
class Trial {
 public:
  explicit Trial(Journal& journal) : journal_{journal} {}

  /// Says which call is about to be made, so that it is known even if the call never returns.
  void calling(const std::string& call) { journal_.setCall(call); }
  /// Says on which grammar, if that is not the one that the check was given.
  void about(const Grammar& grammar);

  void startRound(std::chrono::milliseconds timeLimit) { journal_.startRound(timeLimit); }

  [[noreturn]] void fail(const std::string& finding, Hint hint = nullptr);

  void expect(const std::string& got, const std::string& expected, Hint hint = nullptr) {
    if (got != expected) fail(text(say::gotAndExpected(got, expected)), hint);
  }

  /// `hintOf` is asked only if the sets differ.
  template <class Element>
  void expect(
      const std::set<Element>& got, const std::set<Element>& expected,
      const std::function<Hint(const Difference<std::type_identity_t<Element>>&)>& hintOf = {}) {
    const Difference<Element> difference{got, expected};
    if (difference.empty()) return;
    std::string finding;
    if (!difference.missing.empty())
      finding = text(say::missingAre(writtenList(difference.missing)));
    if (!difference.extra.empty())
      finding += (finding.empty() ? "" : "\n") + text(say::extraAre(writtenList(difference.extra)));
    fail(finding, hintOf ? hintOf(difference) : nullptr);
  }

 private:
  Journal& journal_;
};

/// A right step takes milliseconds on a small grammar.
inline constexpr std::chrono::milliseconds patience{2000};

/// The lines of a failure that show a grammar.
std::string describe(const Grammar& grammar);

Isolated attempt(const std::function<void(Trial&)>& check, std::chrono::milliseconds timeLimit);
/// The check's own hint, or `ifEndless` for a call that never ends.
std::string usualHint(const Isolated& run, Hint ifEndless);
/// Records how a run failed. `before` says what led up to it.
testing::AssertionResult report(const Isolated& run, const std::string& hint,
                                const std::string& before = "");

/// Runs a check that needs no grammar.
testing::AssertionResult passes(const std::function<void(Trial&)>& check, Hint ifEndless = nullptr);

/// A failure, with its state and its text recorded as properties of the test, for `slr lab check`.
testing::AssertionResult recordFailure(const std::string& details, const std::string& state);

}  // namespace slr::lab
