#include "report/pages/pages.hpp"

namespace slr::report {
namespace {

Text answerOf(const Page& page, const Verdict& verdict) {
  if (!verdict.holds) return page.words(say::unknown).styled(Style::Strong);
  return *verdict.holds ? page.words(say::yes).styled(Style::Good)
                        : page.words(say::no).styled(Style::Bad);
}

void writePrecedence(const Page& page, const std::vector<Verdict>& verdicts) {
  std::vector<Text> lines;
  for (const Verdict& verdict : verdicts) {
    if (verdict.settledCells == 0 || verdict.decidedBy != verdict.method) continue;
    const bool settlesAll = verdict.settledCells == verdict.conflictingCells;
    lines.push_back(page.words(settlesAll ? say::settlesAll : say::settlesSome,
                               nameOf(verdict.method), verdict.conflictingCells,
                               verdict.settledCells));
  }
  if (lines.empty()) return;
  page.paragraph(say::precedenceApart);
  page.listing(std::move(lines));
}

void writeFaults(const Page& page, const SymbolFaults& faults) {
  std::vector<Text> lines;
  for (const auto& [phrase, symbols] : {std::pair{&say::unreachableList, &faults.unreachable},
                                        {&say::unproductiveList, &faults.unproductive},
                                        {&say::cyclicList, &faults.cyclic},
                                        {&say::leftRecursiveList, &faults.leftRecursive}}) {
    lines.push_back(
        page.words(*phrase, symbols->empty() ? page.words(say::noneOfThem) : sequenceOf(*symbols)));
  }
  page.heading(2, page.words(say::symbolsTitle));
  page.listing(std::move(lines));
}

}  // namespace

Text reasonOf(const Page& page, const Verdict& verdict) {
  if (!verdict.holds) return page.words(say::lr1TooLarge, page.subject().options().maxStates);
  const bool isInferred = verdict.decidedBy != verdict.method;
  if (*verdict.holds) return page.words(isInferred ? say::everyLALRIsLR1 : say::noCellHasTwo);
  if (verdict.ll1Conflict)
    return page.words(say::conflictsSuchAs, verdict.conflictingCells,
                      describe(page, *verdict.ll1Conflict));
  const Conflict& conflict = verdict.conflict.value();
  if (isInferred) return page.words(say::lr1KeepsConflict, describe(page, conflict));
  if (verdict.onlyForAcceptance) return page.words(say::onlyForAcceptance, conflict.state);
  return page.words(say::conflictsSuchAs, verdict.conflictingCells, describe(page, conflict));
}

void writeCheck(const Page& page, const CheckResult& result) {
  std::vector<Row> rows;
  for (const Verdict& verdict : result.verdicts)
    rows.push_back({nameOf(verdict.method), answerOf(page, verdict), reasonOf(page, verdict)});
  page.heading(2, page.words(say::classesTitle));
  page.document().add(tableOf(
      {page.words(say::classColumn), page.words(say::verdictColumn), page.words(say::whyColumn)},
      std::move(rows)));
  writePrecedence(page, result.verdicts);
  writeFaults(page, result.faults);

  page.heading(2, page.words(say::sentencesTitle));
  std::vector<Text> lines;
  for (const std::vector<TerminalSymbol>& sentence : result.sentences)
    lines.push_back(sequenceOf(sentence));
  if (lines.empty())
    return page.paragraph(page.subject().derivesNoWord() ? say::languageIsEmpty
                                                         : say::sentencesTooLong);
  page.listing(std::move(lines));
}

}  // namespace slr::report
