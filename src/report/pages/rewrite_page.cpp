#include "report/pages/rewrite_page.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <unordered_set>

#include "report/writers/file_notation.hpp"

namespace slr::report {
namespace {

using detail::FileNotation;
using detail::RewriteStep;
using detail::TestedRewrite;

void writeMoves(const Page& page, const FileNotation& notation, const TestedRewrite& rewrite) {
  for (const auto& [symbol, rule] : rewrite.moves) {
    const Rule& action = page.subject().grammar().rulesFor(symbol).front();
    page.paragraph(
        std::ranges::count(rule.rhs(), symbol) > 0 ? say::moveAction : say::moveActionToEnd,
        page.atRule(textOf(symbol), action), page.subject().lineOf(action));
    page.listing({code(notation.write(rule, rewrite.grammar.precedence()))});
  }
}

/// Returns false if the rewrite only moves actions.
bool writeSteps(const Page& page, const TestedRewrite& rewrite) {
  constexpr std::array phrases{&say::inlineThese, &say::turnLeft, &say::unroll};
  bool hasSteps = false;
  for (const auto& [kind, symbols] : rewrite.steps) {
    std::vector<Text> names;
    for (const NonTerminalSymbol& symbol : symbols) {
      if (std::ranges::count(rewrite.moves, symbol, &TestedRewrite::MovedAction::symbol) == 0)
        names.push_back(textOf(symbol));
    }
    if (names.empty()) continue;
    page.paragraph(*phrases.at(static_cast<std::size_t>(kind)), join(names, ", "), names.size());
    hasSteps = true;
  }
  return hasSteps;
}

/// Lists the rules of `grammar` that `other` lacks. Returns false if there are too many to show.
bool writeDifference(const Page& page, const FileNotation& notation, const detail::Phrase& title,
                     const Grammar& grammar, const Grammar& other) {
  constexpr std::size_t mostShown = 24;
  const std::unordered_set<Rule> common{other.rules().begin(), other.rules().end()};
  std::vector<Text> lines;
  for (const Rule& rule : grammar.rules()) {
    if (!common.contains(rule)) lines.push_back(code(notation.write(rule, grammar.precedence())));
  }
  const std::size_t count = lines.size();
  if (count == 0) return true;
  page.paragraph(title, count);
  page.longListing(count, mostShown, say::andMoreRules,
                   [&](std::size_t index) { return lines[index]; });
  return count <= mostShown;
}

}  // namespace

void writeRewrite(const Page& page, const detail::LRExplanations& result) {
  const Subject& subject = page.subject();
  const TestedRewrite& rewrite = result.advice.rewrite.best.value();
  const FileNotation notation{subject.file()};
  writeMoves(page, notation, rewrite);
  const bool changesRules = writeSteps(page, rewrite);
  bool isComplete = true;
  if (changesRules) {
    isComplete =
        writeDifference(page, notation, say::removeRules, subject.grammar(), rewrite.grammar);
    isComplete &=
        writeDifference(page, notation, say::addRules, rewrite.grammar, subject.grammar());
  }
  const std::vector<std::string> levels = notation.linesOf(rewrite.grammar.precedence().levels());
  if (levels != notation.linesOf(result.advice.precedence.fitted.levels) && !levels.empty()) {
    page.paragraph(say::useTheseLines);
    page.document().add(listingOf(fmt::format("{}", fmt::join(levels, "\n"))));
  }
  page.paragraph(rewrite.cellsLeft == 0 ? say::noConflictLeft : say::conflictsLeft,
                 nameOf(result.method), rewrite.cellsLeft, result.explanations.size());

  const std::optional<std::string> text = subject.textOf(rewrite.grammar);
  if (!changesRules || !text) return;
  const RewriteStep& first = rewrite.steps[0];
  if (rewrite.steps.size() == 1 && first.kind == RewriteStep::Kind::Inline &&
      rewrite.moves.empty()) {
    page.paragraph(say::transformGivesIt,
                   quotedCommand({"transform", {{"inline", sequenceOf(first.symbols).plain()}}}));
  }
  const bool isEbnf = !subject.file().helpers.empty();
  if (isEbnf) page.paragraph(say::rulesAreConverted);
  if (isEbnf || !isComplete) page.paragraph(say::jsonGivesIt);
  page.document().add(Revision{page.words(say::applyRewritten), [&] {
                                 return Revision::File{*text, true};
                               }});
}

}  // namespace slr::report
