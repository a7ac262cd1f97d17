#include "report/pages/explain_page.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <tuple>

#include "builder/method_traits.hpp"
#include "report/methods/grid.hpp"
#include "report/pages/advice_page.hpp"
#include "report/pages/cautions.hpp"

namespace slr::report {
namespace {

using Group = std::vector<const ConflictExplanation*>;

detail::CellName cellOf(const Conflict& conflict) { return {conflict.state, conflict.terminal}; }

bool isSettled(const ConflictExplanation& explanation, const detail::Advice& advice) {
  return advice.precedence.settled.contains(cellOf(explanation.conflict));
}

bool isCured(const ConflictExplanation& explanation, const detail::Advice& advice) {
  return advice.rewrite.best && advice.rewrite.best->cured.contains(cellOf(explanation.conflict));
}

Text actionInWords(const Page& page, const Action& action) {
  return page.inWords(page.subject().written().of(action));
}

/// Returns the number of lookahead symbols that resolves the conflict, or 0 if no such number is
/// known.
std::size_t neededLookahead(const Conflict& conflict, const detail::Advice& advice) {
  const auto found = advice.neededLookahead.find(cellOf(conflict));
  return found == advice.neededLookahead.end() ? 0 : found->second;
}

/// Groups the cells by cause. Cells have the same cause if their conflicts are of the same kind,
/// have the same remedy, and involve the same reductions.
std::vector<Group> groupsOf(const detail::LRExplanations& result) {
  std::vector<Group> groups;
  std::map<std::tuple<std::size_t, Method, std::size_t, bool, bool, std::vector<Action>>,
           std::size_t>
      places;
  for (const ConflictExplanation& explanation : result.explanations) {
    const auto& [conflict, cause] = explanation;
    std::vector<Action> actions = conflict.actions;
    if (actions[0].kind() == Action::Kind::Shift) actions[0] = Action::shift(0);
    const auto* weak = std::get_if<WeakMethod>(&cause);
    const auto place = places.try_emplace(
        {cause.index(), weak != nullptr ? weak->solvedBy : Method{},
         neededLookahead(conflict, result.advice), isSettled(explanation, result.advice),
         isCured(explanation, result.advice), actions},
        groups.size());
    if (place.second) groups.emplace_back();
    groups[place.first->second].push_back(&explanation);
  }
  return groups;
}

/// When a single remedy (the suggested precedence lines, or another method) applies to many groups,
/// merges these groups into one and places it after the others. Returns the number of groups that
/// were not merged.
std::size_t gatherByRemedy(std::vector<Group>& groups, const detail::Advice& advice) {
  constexpr std::size_t mostApart = 4;
  using Remedy = std::pair<bool, std::optional<Method>>;
  const auto remedyOf = [&](const Group& group) -> Remedy {
    if (isSettled(*group[0], advice)) return {true, std::nullopt};
    const auto* weak = std::get_if<WeakMethod>(&group[0]->cause);
    return {false, weak != nullptr ? std::optional{weak->solvedBy} : std::nullopt};
  };
  std::map<Remedy, std::size_t> counts;
  for (const Group& group : groups) ++counts[remedyOf(group)];
  std::map<Remedy, Group> gathered;
  for (Group& group : std::exchange(groups, {})) {
    const Remedy remedy = remedyOf(group);
    if (remedy == Remedy{} || counts[remedy] <= mostApart) {
      groups.push_back(std::move(group));
    } else {
      gathered[remedy].insert(gathered[remedy].end(), group.begin(), group.end());
    }
  }
  const std::size_t apart = groups.size();
  for (auto& [remedy, group] : gathered) groups.push_back(std::move(group));
  return apart;
}

std::size_t sizeOf(const ConflictExplanation* explanation) {
  const auto* ambiguity = std::get_if<Ambiguity>(&explanation->cause);
  return ambiguity == nullptr ? SIZE_MAX
                              : ambiguity->parses[0].tree.size() + ambiguity->parses[1].tree.size();
}

Text quotedMethod(Method method, std::string command = "") {
  return quotedCommand({std::move(command), {{"method", std::string{detail::keyOf(method)}}}});
}

const Rule& ruleOf(const Rule& rule) { return rule; }
const Rule& ruleOf(const Item& item) { return item.rule(); }

/// Lists rules or items, each with the file and line where its rule is written.
template <class Entry>
std::vector<Text> withPlaces(const Page& page, const std::vector<Entry>& entries) {
  constexpr std::size_t widestAligned = 50;
  std::vector<Text> lines;
  std::vector<Text> places;
  for (const Entry& entry : entries) {
    const int line = page.subject().lineOf(ruleOf(entry));
    lines.push_back(page.atRule(textOf(page.subject().written().of(entry)), ruleOf(entry)));
    const Text place{fmt::format("{}:{}", page.subject().name(), line), Style::Faint};
    places.push_back(line == 0 ? Text{} : page.atRule(place, ruleOf(entry)));
  }
  appendAligned(lines, places, 3, widestAligned);
  return lines;
}

Text dotted(std::span<const Symbol> before, std::span<const Symbol> after) {
  return (before.empty() ? Text{} : sequenceOf(before) + code(" ")) + code("•") +
         (after.empty() ? Text{} : code(" ") + sequenceOf(after));
}

void writeCells(const Page& page, const Group& group) {
  constexpr std::size_t mostStates = 8;
  std::map<StateNumber, std::vector<Symbol>> cells;
  for (const ConflictExplanation* explanation : group)
    cells[explanation->conflict.state].push_back(explanation->conflict.terminal);
  const std::vector<std::pair<StateNumber, std::vector<Symbol>>> rows{cells.begin(), cells.end()};
  page.longListing(rows.size(), mostStates, say::andMoreStates, [&](std::size_t index) {
    const auto& [state, terminals] = rows[index];
    return page.words(say::cellsOfState, textOfState(state),
                      page.cellsOf(static_cast<std::size_t>(state), terminals));
  });
}

void writeItems(const Page& page, const Conflict& conflict) {
  constexpr std::size_t mostShifts = 6;
  page.paragraph(say::itemsAtOdds, textOfState(conflict.state),
                 page.cellsOf(static_cast<std::size_t>(conflict.state), {conflict.terminal}));
  std::vector<Item> items;
  for (const Item& item : conflict.items) {
    if (item.isComplete() || items.size() < mostShifts) items.push_back(item);
  }
  page.listing(withPlaces(page, items));
}

void writeCause(const Page& page, const Conflict& conflict, const Ambiguity& ambiguity,
                const detail::LRExplanations& /*result*/) {
  constexpr std::size_t longestSentence = 30;
  constexpr std::size_t longestCaption = 44;
  const WrittenRules& written = page.subject().written();
  const auto leavesOf = [](const ParseTree& tree) {
    std::vector<Symbol> leaves;
    tree.walk([&](const ParseTree& node) {
      if (!node.rule()) leaves.push_back(node.symbol());
    });
    return leaves;
  };
  const ParseTree& tree = ambiguity.parses[0].tree;
  const std::vector<Symbol> plain = leavesOf(tree);
  const std::vector<Symbol> all = leavesOf(written.of(tree, conflict.terminal));
  const std::vector<Symbol> after =
      written.of(std::span{plain}.subspan(ambiguity.dot), conflict.terminal);
  page.paragraph(say::hasTwoTrees, dotted(std::span{all}.first(all.size() - after.size()), after));
  Forest forest;
  for (const Ambiguity::Parse& parse : ambiguity.parses) {
    addTree(written.of(parse.tree, conflict.terminal), forest);
    const Text caption = actionInWords(page, parse.action);
    forest.captions.push_back(
        caption.width() <= longestCaption
            ? caption
            : page.words(say::toReduceTo, textOf(written.of(parse.action.rule()).lhs())));
  }
  page.document().add(forest);
  if (ambiguity.sentence.size() <= longestSentence)
    page.paragraph(say::wholeSentence, sequenceOf(ambiguity.sentence));
}

void writeCause(const Page& page, const Conflict& conflict, const WeakMethod& cause,
                const detail::LRExplanations& result) {
  const Text terminal = textOf(conflict.terminal);
  for (const auto& [rule, prefix, followRules] : cause.reductions) {
    const Text head = textOf(rule.lhs());
    if (prefix) {
      if (detail::traitsOf(cause.solvedBy).splitsStates())
        page.paragraph(say::rightAfter, textOf(rule), terminal, sequenceOf(*prefix));
    } else if (!detail::traitsOf(result.method).usesFirstAndFollow()) {
      page.paragraph(say::needlessInLR0, textOf(rule), terminal, head);
    } else {
      page.paragraph(say::needlessInSLR, textOf(rule), terminal, page.words(say::followOf, head),
                     head);
      std::vector<Text> lines = withPlaces(page, followRules);
      if (conflict.terminal == TerminalSymbol::endMarker())
        lines.push_back(page.words(say::endFollowsStart));
      page.listing(std::move(lines));
    }
  }
  if (detail::traitsOf(cause.solvedBy).splitsStates())
    page.paragraph(say::statesWereMerged, nameOf(result.method), conflict.state);
  page.paragraph(say::remedyByMethod, quotedMethod(cause.solvedBy));
}

void writeCause(const Page& page, const Conflict& conflict, const Undecided& cause,
                const detail::LRExplanations& result) {
  if (const std::size_t needed = neededLookahead(conflict, result.advice); needed > 0) {
    page.paragraph(say::lookaheadSettles, needed);
  } else {
    page.paragraph(cause.continuations.empty() ? say::noContinuation : say::notDecided);
  }
  const WrittenRules& written = page.subject().written();
  std::vector<Text> lines;
  for (const auto& [action, prefix, rest] : cause.continuations) {
    lines.push_back(actionInWords(page, action));
    lines.push_back(Text{"    "} + dotted(written.of(prefix), written.of(rest, conflict.terminal)));
  }
  if (!lines.empty()) page.listing(std::move(lines));
}

/// Describes what happens if yacc's default choice resolves these cells, based on the sentences
/// that were tested.
void writeDefault(const Page& page, const Group& group, const detail::Advice& advice) {
  const detail::IndexedGrammar& grammar = advice.precedence.table.automaton().grammar().indexed();
  std::set<detail::CellName> cells;
  for (const ConflictExplanation* explanation : group) cells.insert(cellOf(explanation->conflict));
  const auto cellWith = [&](const detail::CellAction& action) {
    return detail::CellName{static_cast<StateNumber>(action.state),
                            grammar.terminal(action.terminal)};
  };
  const auto isHere = [&](const auto& action) { return cells.contains(cellWith(action)); };
  // The suggested precedence lines may have removed an action from the cell.
  const auto choiceIn = [&](const detail::CellName& cell) {
    const auto& left = advice.precedence.table.conflicts();
    return actionInWords(page, std::ranges::find(left, cell, cellOf)->actions[0]);
  };
  const Text setting =
      page.words(advice.precedence.settled.empty() ? say::withResolve : say::withLinesAndResolve);
  bool isSuspect = advice.defaults.sentencesTried == 0;
  for (const auto& [sentence, refused] : advice.defaults.losses) {
    if (!refused.empty() && std::ranges::all_of(refused, isHere))
      return page.paragraph(say::defaultLoses, setting, choiceIn(cellWith(*refused.begin())),
                            sequenceOf(sentence));
    isSuspect = isSuspect || refused.empty() || std::ranges::any_of(refused, isHere);
  }
  if (!isSuspect) page.paragraph(say::defaultServes, setting, choiceIn(cellOf(group[0]->conflict)));
}

void writeRemedy(const Page& page, const Group& group, const detail::Advice& advice) {
  const auto& [conflict, cause] = *group[0];
  if (isSettled(*group[0], advice))
    return page.paragraph(advice.precedence.trial.losses.empty() ? say::remedyByLines
                                                                 : say::remedyThatLoses);
  const bool isWeak = std::holds_alternative<WeakMethod>(cause);
  if (std::ranges::all_of(group, [&](const auto* cell) { return isCured(*cell, advice); }))
    return page.paragraph(isWeak ? say::alsoByRewriting : say::remedyByRewriting);
  if (isWeak) return;
  if (std::holds_alternative<Ambiguity>(cause)) {
    const bool shifts =
        conflict.actions[0].kind() == Action::Kind::Shift && conflict.actions.size() == 2;
    page.paragraph(!shifts                        ? say::noPrecedenceBetweenRules
                   : !detail::meetingOf(conflict) ? say::ruleHasNoTerminal
                                                  : say::noLineSettlesIt);
  } else {
    page.paragraph(say::noRewriteFound);
  }
  writeDefault(page, group, advice);
}

Text kindOf(const Page& page, const ConflictExplanation& explanation,
            const detail::Advice& advice) {
  if (const auto* weak = std::get_if<WeakMethod>(&explanation.cause))
    return page.words(say::kindMethod, nameOf(weak->solvedBy));
  if (const std::size_t needed = neededLookahead(explanation.conflict, advice); needed > 0)
    return page.words(say::kindLookahead, needed);
  return page.words(std::holds_alternative<Ambiguity>(explanation.cause) ? say::kindAmbiguous
                                                                         : say::kindUndecided);
}

void writeExplanations(const Page& page, const detail::LRExplanations& result, bool isFull) {
  if (result.explanations.empty()) return;
  std::array<std::size_t, 3> counts{};
  for (const ConflictExplanation& explanation : result.explanations)
    ++counts.at(explanation.cause.index());
  const std::size_t needMore = result.advice.neededLookahead.size();
  page.paragraph(needMore == 0 ? say::kindCounts : say::kindCountsWithLookahead,
                 result.explanations.size(), counts[0], counts[1], counts[2] - needMore, needMore);
  writeAdvice(page, result);

  std::vector<Group> groups = groupsOf(result);
  const std::size_t apart = isFull ? groups.size() : gatherByRemedy(groups, result.advice);
  std::size_t number = 0;
  for (const Group& group : groups) {
    const ConflictExplanation& example =
        **std::min_element(group.begin(), group.end(),
                           [](auto one, auto other) { return sizeOf(one) < sizeOf(other); });
    const bool isGathered = number >= apart;
    const Text kind = isGathered && isSettled(example, result.advice)
                          ? page.words(say::kindSettled)
                          : kindOf(page, example, result.advice);
    Heading heading{2, page.words(say::groupTitle, ++number, kind, group.size())};
    for (const ConflictExplanation* cell : group)
      heading.anchors.push_back(anchorOf(cell->conflict.state, cell->conflict.terminal));
    page.document().add(heading);
    if (isGathered) {
      page.paragraph(say::oneOfThem);
    } else if (group.size() > 1) {
      writeCells(page, group);
    }
    writeItems(page, example.conflict);
    std::visit([&](const auto& cause) { writeCause(page, example.conflict, cause, result); },
               example.cause);
    writeRemedy(page, group, result.advice);
  }
}

void writeExplanations(const Page& page, const detail::LL1Explanations& result, bool /*isFull*/) {
  const std::array<std::pair<const detail::Phrase*, Text>, 4> causes{
      {{&say::causeLeftRecursion, quotedCommand({"transform", {{"remove-left-recursion", ""}}})},
       {&say::causeCommonPrefix, quotedCommand({"transform", {{"left-factor", ""}}})},
       {&say::causeCommonFirst, {}},
       {&say::causeEmptyRule, quotedMethod(Method::LALR, "explain")}}};
  std::map<std::vector<std::size_t>, std::vector<const detail::LL1Explanation*>> groups;
  for (const detail::LL1Explanation& entry : result.explanations) {
    std::vector<std::size_t> key;
    key.reserve(entry.conflict.rules.size());
    for (const Rule& rule : entry.conflict.rules) key.push_back(page.subject().numberOf(rule));
    key.push_back(static_cast<std::size_t>(entry.cause));
    groups[key].push_back(&entry);
  }
  for (const auto& [key, entries] : groups) {
    const auto& [conflict, cause] = *entries.front();
    std::vector<Symbol> terminals;
    std::vector<std::string> anchors;
    for (const detail::LL1Explanation* entry : entries) {
      terminals.push_back(entry->conflict.terminal);
      anchors.push_back(anchorOf(conflict.nonTerminal.name(), entry->conflict.terminal));
    }
    const Text cells =
        page.cellsOf(placeOf(conflict.nonTerminal, page.subject().grammar()), terminals);
    page.document().add(
        Heading{2, page.words(say::cellOn, textOf(conflict.nonTerminal), cells), anchors});
    page.listing(withPlaces(page, conflict.rules));
    const auto& [phrase, remedy] = causes.at(static_cast<std::size_t>(cause));
    page.paragraph(*phrase, textOf(conflict.nonTerminal), remedy);
  }
  if (result.solvedBy)
    page.paragraph(say::isLRAsItIs, nameOf(*result.solvedBy), quotedMethod(*result.solvedBy));
}

}  // namespace

void writePage(const Page& page, const ExplainResult& result) {
  viewOf(*result.table)->writeSummary(page);
  writeRejectedSentences(page, result.rejected);
  if (detail::someAreUnintended(result.rejected)) page.paragraph(say::explainWithoutLevels);
  std::visit(
      [&](const auto& explanations) { writeExplanations(page, explanations, result.isFull); },
      result.explanations);
}

}  // namespace slr::report
