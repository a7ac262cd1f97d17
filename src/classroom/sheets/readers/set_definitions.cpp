// Decides the value of each set from all that a sheet says about it.

#include "classroom/sheets/readers/set_definitions.hpp"

#include <algorithm>

#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

using Definitions = std::vector<SetDefinition>;

/// A group of sets with an unknown title is FIRST or FOLLOW if at least half of its members are
/// right as such.
void identifyGroups(Definitions& all, const Reading& reading) {
  std::map<std::string, std::vector<SetDefinition*>> groups;
  std::set<SetName> named;
  for (SetDefinition& definition : all) {
    if (!definition.kind)
      groups[definition.group].push_back(&definition);
    else if (definition.isFirm)
      named.insert({*definition.kind, definition.symbols});
  }
  for (const auto& [title, group] : groups) {
    // Twice the number of right members, less the size of the larger set, summed over the group.
    const auto scoreAs = [&, &sets = group](SetKind kind) {
      std::ptrdiff_t score = 0;
      for (const SetDefinition* set : sets) {
        const Members right = reading.expected.rightSet({kind, set->symbols});
        score += 2 * std::ranges::count_if(
                         set->members,
                         [&](SymbolId one) { return !set->fault && right.contains(one); }) -
                 std::max(std::ssize(right), std::ssize(set->members));
      }
      return score;
    };
    const SetKind kind =
        scoreAs(SetKind::Follow) > scoreAs(SetKind::First) ? SetKind::Follow : SetKind::First;
    // In a table, an untitled column could be almost anything, so it needs more than one set.
    const bool isColumn = isDigit(static_cast<char32_t>(title[0]));
    const bool isNamedElsewhere = std::ranges::all_of(group, [&](const SetDefinition* set) {
      return named.contains({kind, set->symbols});
    });
    if (isNamedElsewhere || scoreAs(kind) < (isColumn ? 2 : 0)) continue;
    for (SetDefinition* definition : group) definition->kind = kind;
  }
}

using SetsByName = std::map<SetName, Definitions>;

std::optional<Members> membersOf(const SetName& name, const SetsByName& sets) {
  Members members;
  const auto found = sets.find(name);
  if (found == sets.end()) return std::nullopt;
  for (const SetDefinition& definition : found->second)
    members.insert(definition.members.begin(), definition.members.end());
  return members;
}

/// The FIRST set of a sequence is computed from the sheet's sets, unless the sheet gives it.
std::optional<Members> valueOf(const SetName& name, const SetsByName& sets,
                               const IndexedGrammar& grammar) {
  if (name.kind == SetKind::Follow || sets.contains(name)) return membersOf(name, sets);
  Members members{noSymbol};
  for (std::size_t place = 0; place < name.symbols.size() && members.erase(noSymbol) > 0; ++place) {
    const SymbolId symbol = name.symbols[place];
    std::optional<Members> more =
        grammar.isTerminal(symbol) ? Members{symbol} : membersOf({SetKind::First, {symbol}}, sets);
    if (!more) return std::nullopt;
    members.merge(*more);
  }
  return members;
}

/// Replaces the references to other sets by their members. The result is the least solution, so a
/// set may refer to one that comes later.
void resolveReferences(SetsByName& sets, const IndexedGrammar& grammar) {
  const auto resolve = [&](SetDefinition& definition) {
    const std::size_t size = definition.members.size();
    for (const auto& [name, withoutEmptyWord] : definition.references) {
      std::optional<Members> members = valueOf(name, sets, grammar);
      if (!members) definition.fault = say::setNotGivenYet();
      if (members && withoutEmptyWord) members->erase(noSymbol);
      if (members) definition.members.merge(*members);
    }
    return definition.members.size() > size;
  };
  for (bool hasGrown = true; std::exchange(hasGrown, false);) {
    for (auto& [name, definitions] : sets) {
      for (SetDefinition& definition : definitions) hasGrown = resolve(definition) || hasGrown;
    }
  }
}

/// Keeps the statements that settle the value: the firm ones, and among them those that list their
/// members. The others are the working.
void dropWorking(Definitions& definitions) {
  const auto keepOnly = [&](auto isBetter) {
    if (std::ranges::any_of(definitions, isBetter))
      std::erase_if(definitions, std::not_fn(isBetter));
  };
  keepOnly([](const SetDefinition& one) { return one.isFirm && one.references.empty(); });
  keepOnly([](const SetDefinition& one) { return one.isFirm; });
  if (!definitions[0].isFirm) keepOnly([](const SetDefinition& one) { return !one.fault; });
}

/// A set may be given several times as it grows. The values contradict each other only if none of
/// them contains all the others.
WrittenSet settle(const SetName& name, const Definitions& definitions, Reading& reading) {
  const auto refuse = [&](const SetDefinition& definition, const Message& cause) {
    reading.refuse(partOf(name.kind), definition.position, cause);
    return WrittenSet{{}, definition.position.line, true};
  };
  if (definitions.back().fault) return refuse(definitions.back(), *definitions.back().fault);
  Members all;
  for (const SetDefinition& definition : definitions)
    all.insert(definition.members.begin(), definition.members.end());
  // While a FOLLOW set is being worked out, it may still have the ε of a FIRST set.
  if (name.kind == SetKind::Follow && !definitions.back().members.contains(noSymbol))
    all.erase(noSymbol);
  for (auto definition = definitions.rbegin(); definition != definitions.rend(); ++definition) {
    if (!definition->fault && definition->members == all) return {all, definition->position.line};
  }
  if (!definitions.back().isFirm)
    return {definitions.back().members, definitions.back().position.line};
  return refuse(definitions.back(), say::givenTwice(definitions[0].position.line));
}

/// Sets that are only mentioned in sentences are an answer if most of the sets are.
void dropPassingMentions(Definitions& all, SetKind kind, const Reading& reading) {
  const IndexedGrammar& grammar = reading.grammar();
  Members heads;
  for (const SetDefinition& definition : all) {
    if (definition.kind != kind || definition.symbols.size() != 1 ||
        !grammar.isNonTerminal(definition.symbols[0]))
      continue;
    if (definition.isFirm) return;
    if (!definition.fault) heads.insert(definition.symbols[0]);
  }
  if (2 * heads.size() < grammar.symbolCount() - grammar.terminalCount() &&
      !reading.expected.asked.contains(partOf(kind)))
    std::erase_if(all, [&](const SetDefinition& one) { return one.kind == kind && !one.isFirm; });
}

/// Some courses write the end of the input as ε. If the sheet does so, replaces ε by `$` in its
/// FOLLOW sets.
void putEndMarkerForEmptyWord(Sheet& sheet, const IndexedGrammar& grammar) {
  const auto start = sheet.sets.find({SetKind::Follow, {grammar.rhs(grammar.startRule())[0]}});
  const auto hasEnd = [](const auto& set) { return set.second.members.contains(endMarkerId); };
  if (start == sheet.sets.end() || !start->second.members.contains(noSymbol) ||
      std::ranges::any_of(sheet.sets, hasEnd))
    return;
  for (auto& [name, set] : sheet.sets) {
    if (name.kind == SetKind::Follow && set.members.erase(noSymbol) > 0)
      set.members.insert(endMarkerId);
  }
  sheet.remarks.push_back(say::emptyWordIsEnd());
}

}  // namespace

void readSets(Reading& reading) {
  SetDefinitions definitions;
  Definitions& all = definitions.all;
  // The other sets may refer to those that came from the fields of a form.
  for (const auto& [name, set] : reading.sheet.sets)
    all.push_back({.kind = name.kind,
                   .symbols = name.symbols,
                   .members = set.members,
                   .lineIndex = reading.indexOf(set.line),
                   .position = {set.line, 1}});
  readSetTables(reading, definitions);
  readSetLines(reading, definitions);
  std::ranges::stable_sort(all, {}, &SetDefinition::position);
  identifyGroups(all, reading);
  std::erase_if(all,
                [](const SetDefinition& one) { return !one.kind || (one.fault && !one.isFirm); });
  // A sentence may say anything of a terminal or of a sequence, since their sets earn nothing.
  std::erase_if(all, [&](const SetDefinition& one) {
    return !one.isFirm && (one.symbols.size() != 1 || reading.grammar().isTerminal(one.symbols[0]));
  });
  for (const SetKind kind : {SetKind::First, SetKind::Follow})
    dropPassingMentions(all, kind, reading);

  SetsByName sets;
  for (SetDefinition& definition : all) {
    if (definition.isFirm)
      reading.take(definition.lineIndex, partOf(*definition.kind));
    else
      reading.noteAsRead(definition.lineIndex);
    sets[{*definition.kind, definition.symbols}].push_back(std::move(definition));
  }
  for (auto& [name, own] : sets) dropWorking(own);
  resolveReferences(sets, reading.grammar());
  for (const auto& [name, own] : sets) {
    if (own.back().fault && !own.back().isFirm) continue;
    WrittenSet& set = reading.sheet.sets[name] = settle(name, own, reading);
    if (name.kind == SetKind::First && name.symbols.size() == 1 &&
        definitions.nullable.contains(name.symbols[0]))
      set.members.insert(noSymbol);
  }
  putEndMarkerForEmptyWord(reading.sheet, reading.grammar());
}

}  // namespace slr::detail::sheet
