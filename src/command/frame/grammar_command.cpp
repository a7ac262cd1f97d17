#include "command/frame/grammar_command.hpp"

#include <span>

#include "command/frame/paper_files.hpp"
#include "reader/reading.hpp"
#include "text/unicode/characters.hpp"
#include "wording/paper.hpp"

namespace slr::command {

using namespace report;

namespace {

Method methodNamed(const std::string& name) {
  std::string keys;
  for (const detail::MethodTraits& traits : detail::allMethods) {
    if (detail::inSmallLetters(name) == traits.key) return traits.method;
    keys += fmt::format("{}{}", keys.empty() ? "" : ", ", traits.key);
  }
  throw Error{say::notAChoice("--method", name, keys)};
}

}  // namespace

Subject readSubject(const std::string& name, const ReadOptions& reading, const Context& context) {
  return context.readFile(name, reading.maxBytes, [&](const std::string& bytes) {
    return Subject{detail::readNamedGrammar(bytes, name, reading), displayName(name), reading};
  });
}

void tellDiagnostic(const Diagnostic& diagnostic, const std::string& file, Excerpts& excerpts,
                    const Context& context) {
  const auto& [severity, position, message] = diagnostic;
  context.tell({severity == Diagnostic::Severity::Note ? Severity::Note : Severity::Warning,
                context.voice()(message), file, position, excerpts.at(position)});
}

void tellDiagnostics(const std::vector<Diagnostic>& diagnostics, const Subject& subject,
                     const Context& context) {
  constexpr std::size_t most = 20;
  Excerpts excerpts{subject.file().text};
  for (const Diagnostic& diagnostic :
       std::span{diagnostics}.first(std::min(diagnostics.size(), most)))
    tellDiagnostic(diagnostic, subject.name(), excerpts, context);
  if (diagnostics.size() > most) {
    context.tell({Severity::Warning, context.voice()(say::moreWarnings, diagnostics.size() - most),
                  subject.name()});
  }
}

Work::Work(const GrammarOptions& options, const Context& context)
    : options_{options},
      context_{context},
      subject_{readSubject(options.grammar, options.reading, context)} {
  context.host().noteGrammar(subject_, method(), resolves(), context.voice());
  tellDiagnostics(subject_.file().diagnostics, subject_, context);
}

Subject Work::readOther(const std::string& name) const {
  Subject other = readSubject(name, options_.reading, context_);
  tellDiagnostics(other.file().diagnostics, other, context_);
  return other;
}

AutomatonOptions Work::automatonOptions() const {
  return {.maxStates = options_.maxStates,
          .onProgress = [this](std::size_t states) { context_.noteProgress(states); }};
}

detail::SharedTable Work::buildTable() const {
  return detail::buildTable(grammar(), method(), resolves(), automatonOptions());
}

void Work::tell(Severity severity, const Message& message) const {
  context_.tell({severity, context_.voice()(message), subject_.name()});
}

void Work::pointToExplain(Method method) const {
  const std::string key{detail::keyOf(method)};
  const Text command = fmt::format("slr explain {} --method {}", options_.grammar, key);
  const Link link{Link::Command{"explain", {{"method", key}}, true}};
  context_.tell({Severity::Note, context_.voice()(say::seeExplain, command.linked(link))});
}

void Work::warnOfIdleParts(const AnnotatedTable* table) const {
  if (isYacc() && table != nullptr)
    tellDiagnostics(diagnoseTable(subject_.file(), *table), subject_, context_);
}

bool Work::checkExpectedConflicts(const AnnotatedTable& table, Severity severity) const {
  const GrammarFile& file = subject_.file();
  const std::pair found{table.shiftReduceCount(), table.reduceReduceCount()};
  const std::pair expected{file.expectedShiftReduce.value_or(0),
                           file.expectedReduceReduce.value_or(0)};
  if (found == expected) return true;
  const bool expects = file.expectedShiftReduce || file.expectedReduceReduce;
  const detail::Phrase& phrase = expects                       ? say::notAsExpected
                                 : severity == Severity::Error ? say::noneExpected
                                                               : say::conflictsSettled;
  tell(severity, phrase(found.first, found.second, expected.first, expected.second));
  return false;
}

bool Work::warnOfSettledConflicts(const detail::MethodTable& table) const {
  return table.resolves() && !checkExpectedConflicts(*table.annotated(), Severity::Warning) &&
         table.hasConflicts();
}

void GrammarCommand::declare(Options& options) {
  using enum LimitExceeded::Limit;
  options.push_back(operand("GRAMMAR", say::helpGrammar, common_.grammar));
  options.push_back({Option::Kind::Value, "--method", "METHOD", &say::helpMethod,
                     [this](const std::string& name) { common_.method = methodNamed(name); }});
  common_.delivery.declare(options, say::helpFormat);
  options.push_back({Option::Kind::Flag, "--resolve", "", &say::helpResolve,
                     [this](const std::string& /*value*/) { common_.resolves = true; }});
  options.push_back({Option::Kind::Flag, "--no-resolve", "", &say::helpNoResolve,
                     [this](const std::string& /*value*/) { common_.resolves = false; }});
  options.push_back(text("--start", "NAME", say::helpStart, common_.reading.start));
  options.push_back({Option::Kind::Flag, "--ebnf", "", &say::helpEbnf,
                     [this](const std::string& /*value*/) { common_.reading.ebnf = true; }});
  options.push_back({Option::Kind::Flag, "--no-ebnf", "", &say::helpNoEbnf,
                     [this](const std::string& /*value*/) { common_.reading.ebnf = false; }});
  options.push_back(text("--encoding", "NAME", say::helpEncoding, common_.reading.encoding));
  options.push_back(limit(optionOf(States), say::helpMaxStates, common_.maxStates));
  options.push_back(limit(optionOf(Rules), say::helpMaxRules, common_.reading.maxRules));
  options.push_back(
      limit(optionOf(GrammarSize), say::helpMaxFileSize, common_.reading.maxBytes, INT32_MAX));
  common_.delivery.declareLimit(options);
  declareOwn(options);
}

Status GrammarCommand::run(Context& context) {
  if (common_.delivery.format() == Format::Gradescope) throw Error{say::onlyForLab()};
  checkUsage(context);
  if (isPaperFile(common_.grammar)) return runOnPaper(context);
  if (common_.resolves == true && common_.method &&
      !detail::traitsOf(*common_.method).hasAutomaton())
    context.tell({Severity::Warning,
                  context.voice()(say::hasNoEffect, "--resolve",
                                  fmt::format("--method {}", detail::keyOf(*common_.method)))});
  context.noteProgress();
  return runOn(Work{common_, context});
}

Status GrammarCommand::runOnPaper(Context& context) const {
  throw Refusal{{Severity::Error, context.voice()(say::paperIsNoGrammar), common_.grammar}};
}

}  // namespace slr::command
