#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <set>

#include "checks/grammars.hpp"
#include "checks/isolation.hpp"
#include "wording/lab.hpp"

namespace slr::lab {

/// A phrase in the language of SLR_LAB_LANG.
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

using Check = std::function<void(Trial&, const Grammar&)>;

/// Runs a check on each grammar. The first that fails is cut down until no cut of it fails.
/// `ifEndless` is the hint for a call that never ends.
testing::AssertionResult passesOn(const std::vector<Grammar>& grammars, const Check& check,
                                  Hint ifEndless = nullptr);
/// Runs a check that needs no grammar.
testing::AssertionResult passes(const std::function<void(Trial&)>& check, Hint ifEndless = nullptr);

/// A failure, with its state and its text recorded as properties of the test, for `slr lab check`.
testing::AssertionResult recordFailure(const std::string& details, bool isNotStarted);

}  // namespace slr::lab
