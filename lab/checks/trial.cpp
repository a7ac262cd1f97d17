#include "checks/trial.hpp"

#include <fmt/ranges.h>

#include <cstdlib>
#include <slr/lab/tasks.hpp>

namespace slr::lab {
namespace {

using End = Isolated::End;

/// Not a std::exception, so that no `catch` of a student's takes it.
struct Fault {
  std::string text;
  Hint hint;
};

std::string findingOf(const Isolated& run) {
  switch (run.end) {
    case End::TimedOut: return text(say::neverEnds);
    case End::OutOfMemory: return text(say::takesAllMemory);
    case End::BadAddress: return text(say::badAddress);
    case End::Aborted: return text(say::aborted);
    case End::Exited: return text(say::exited);
    default: return run.finding;
  }
}

}  // namespace

Language labLanguage() {
  static const char* const name = std::getenv("SLR_LAB_LANG");
  return name != nullptr && std::string_view{name} == "fr" ? Language::French : Language::English;
}

std::string text(const Message& message) { return message.text(labLanguage()); }

std::string describe(const Grammar& grammar) {
  constexpr std::size_t mostLines = 12;
  std::vector<std::string> lines = linesOf(grammar);
  if (lines.size() > mostLines) {
    lines.erase(lines.begin() + 3, lines.end() - 1);
    lines[2] = "…";
  }
  if (grammar.rules().front().lhs() != grammar.startSymbol())
    lines.push_back(text(say::startSymbolIs(written(grammar.startSymbol()))));
  const std::string label = text(say::grammarLabel);
  return fmt::format("{}{}\n", label, fmt::join(lines, "\n" + std::string(label.size(), ' ')));
}

void Trial::about(const Grammar& grammar) { journal_.setSubject(describe(grammar)); }

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): only a running trial may throw.
void Trial::fail(const std::string& finding, Hint hint) { throw Fault{finding, hint}; }

Isolated attempt(const std::function<void(Trial&)>& check, std::chrono::milliseconds timeLimit) {
  return runIsolated(timeLimit, [&](Journal& journal) {
    Trial trial{journal};
    try {
      check(trial);
      return End::Passed;
    } catch (const Fault& fault) {
      journal.setFinding(fault.text);
      if (fault.hint != nullptr) journal.setHint(text(*fault.hint));
    } catch (const student::NotWrittenYet& stub) {
      const std::string_view what = stub.what();
      journal.setFinding(text(say::notWrittenYet(what.substr(0, what.rfind(':')))));
      return End::NotWritten;
    } catch (const std::bad_alloc&) {
      return End::OutOfMemory;
    } catch (const Error& error) {
      journal.setFinding(text(say::threw(text(error.message()))));
    } catch (const std::exception& error) {
      journal.setFinding(text(say::threw(error.what())));
    } catch (...) {
      journal.setFinding(text(say::threwNoException));
    }
    return End::Failed;
  });
}

std::string usualHint(const Isolated& run, Hint ifEndless) {
  if (run.end == End::Aborted) return text(say::hintTestFirst);
  const bool isEndless =
      run.end == End::TimedOut || run.end == End::OutOfMemory || run.end == End::BadAddress;
  return isEndless && ifEndless != nullptr ? text(*ifEndless) : run.hint;
}

testing::AssertionResult report(const Isolated& run, const std::string& hint,
                                const std::string& before) {
  if (run.end == End::NotWritten) return recordFailure(run.finding, "not started");
  if (run.end == End::Borrowed)
    return recordFailure(run.finding + "\n" + text(say::hintIs(text(say::hintBorrowed))) + "\n",
                         "borrowed");
  std::string details = before + run.subject;
  if (!run.call.empty()) details += text(say::callIs(run.call)) + "\n";
  details += findingOf(run) + "\n";
  if (!hint.empty()) details += text(say::hintIs(hint)) + "\n";
  if (!run.printed.empty()) details += text(say::printedWas) + "\n" + run.printed;
  return recordFailure(details, "failing");
}

testing::AssertionResult recordFailure(const std::string& details, const std::string& state) {
  testing::Test::RecordProperty("state", state);
  testing::Test::RecordProperty("details", details);
  return testing::AssertionFailure() << "\n" << details;
}

testing::AssertionResult passes(const std::function<void(Trial&)>& check, Hint ifEndless) {
  const Isolated run = attempt(check, patience);
  return run.end == End::Passed ? testing::AssertionSuccess()
                                : report(run, usualHint(run, ifEndless));
}

}  // namespace slr::lab
