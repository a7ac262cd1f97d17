#include "report/pages/compare_page.hpp"

#include <algorithm>

#include "report/json/object_writer.hpp"

namespace slr::report {
namespace {

void writeDifference(const Page& page, const Comparison::Difference& difference,
                     const Subject& other) {
  const Subject& having = difference.isInFirst ? page.subject() : other;
  const Subject& lacking = difference.isInFirst ? other : page.subject();
  page.paragraph(say::wordIsOnlyIn, page.words(say::languagesDiffer).styled(Style::Bad),
                 sequenceOf(difference.word), code(having.name()), code(lacking.name()));
  const auto foreign = std::ranges::find_if(difference.word, [&](const TerminalSymbol& terminal) {
    return std::ranges::count(lacking.grammar().terminals(), terminal) == 0;
  });
  if (foreign != difference.word.end())
    page.paragraph(say::terminalIsOnlyIn, textOf(*foreign), code(lacking.name()));
  page.paragraph(say::itsTreeIn, code(having.name()));
  Forest forest;
  addTree(difference.tree, forest);
  page.document().add(forest);
}

}  // namespace

void writePage(const Page& page, const CompareResult& result) {
  const auto& [verdict, length, difference] = result.comparison;
  const Text same = page.words(say::languagesAreSame).styled(Style::Good);
  if (difference) writeDifference(page, *difference, result.other);
  if (verdict == Comparison::Verdict::SameRules) page.paragraph(say::rulesAreSame, same);
  if (verdict == Comparison::Verdict::SameFiniteWords)
    page.paragraph(say::finiteAndSame, same, length);
  if (verdict == Comparison::Verdict::SameUpTo) {
    page.paragraph(say::provesNoMore, page.words(say::sameUpTo, length).styled(Style::Strong));
    if (result.isCutShort) page.paragraph(say::comparisonCutShort, code("--max-steps"));
  }
  const auto hasPrecedence = [](const Subject& subject) {
    return !subject.grammar().precedence().levels().empty();
  };
  if (hasPrecedence(page.subject()) || hasPrecedence(result.other))
    page.paragraph(say::precedenceNotCompared);
}

void writeJson(Output& output, const Subject& /*subject*/, const CompareResult& result) {
  const auto& [verdict, length, difference] = result.comparison;
  ObjectWriter object{output};
  if (difference) {
    object.field("verdict", "different");
    object.field("word", namesOf(difference->word));
    object.field("only_in", difference->isInFirst ? 1 : 2);
  } else if (verdict == Comparison::Verdict::SameUpTo) {
    object.field("verdict", "same_up_to");
    object.field("length", length);
  } else {
    object.field("verdict", "equivalent");
    object.field("proof", verdict == Comparison::Verdict::SameRules ? "same_rules" : "finite");
  }
  object.close();
}

}  // namespace slr::report
