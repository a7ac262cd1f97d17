#include <algorithm>

#include "classroom/marking/matched_states.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

class StateMarker : MatchedStates {
 public:
  explicit StateMarker(const MatchedStates& states)
      : MatchedStates{states},
        hasItems_{!sheet.states.empty()},
        hasTable_{!sheet.rows.empty()},
        isAccountedFor_(key.states().size(), false),
        isReachable_(key.states().size(), false),
        sources_(own.size()) {
    for (const OwnId from : own.ids()) {
      for (const auto& [symbol, arrow] : own[from].arrows) sources_[arrow.to].push_back(from);
    }
  }

  MarkBook mark() && {
    if (hasItems_ && key.listsKernelsOnly()) book_.remark(SheetPart::Items, say::kernelsOnly());
    // Some courses compute the LALR(1) lookaheads separately, from the LR(0) items.
    if (hasItems_ && key.omitsLookaheads() && key.traits().mergesStates)
      book_.remark(SheetPart::Items, say::lookaheadsOmitted());
    if (hasItems_ && key.omitsLookaheads() && key.traits().splitsStates())
      book_.add({.part = SheetPart::Items, .reasons = {say::lookaheadsNeeded()}});
    // A state comes after one that leads to it, so its earlier answers are judged before it.
    for (const KeyId state : key.states().ids()) {
      if (hasItems_) book_.offer(SheetPart::Items, 1);
      if (hasTable_) book_.offer(SheetPart::Table, key.marksOfRow(state));
      if (hasItems_ && !isMissing(state)) markItems(ownOf[state]);
    }
    findReachable();
    if (isMissing(KeyId{0})) {
      addMissingState({.part = mainPart(), .reasons = {say::initialIsMissing(kernelOf(KeyId{0}))}},
                      KeyId{0}, 0);
    }
    for (const KeyId state : key.states().ids()) {
      if (!isMissing(state)) markTransitionsOf(ownOf[state]);
    }
    for (const OwnId state : own.ids()) {
      if (isRepetition(state)) markRepetition(state);
      if (keyOf[state] == none<KeyId>) markExtraState(state);
    }
    return std::move(book_);
  }

 private:
  /// The part in which a mistake about a whole state is reported.
  [[nodiscard]] SheetPart mainPart() const {
    return hasItems_ ? SheetPart::Items : SheetPart::Table;
  }
  [[nodiscard]] Mistake mistakeOfState(OwnId state, Mistake::Kind kind) const {
    const bool isListed = own[state].itemsLine > 0;
    return {.part = isListed || !hasTable_ ? SheetPart::Items : SheetPart::Table,
            .kind = kind,
            .state = own[state].name,
            .line = isListed ? own[state].itemsLine : own[state].rowLine};
  }

  /// Finds the states that the student could have found from the items on the sheet.
  void findReachable() {
    std::vector<KeyId> open{KeyId{0}};
    isReachable_[KeyId{0}] = true;
    while (!open.empty()) {
      const KeyId state = open.back();
      open.pop_back();
      const bool mayLackItems = !isMissing(state) && isTrusted[ownOf[state]];
      const Items items = mayLackItems ? believedItems(ownOf[state]) : Items{};
      for (const auto& [symbol, target] : key[state].targets) {
        if (isReachable_[target] || (mayLackItems && key.advance(items, symbol).empty())) continue;
        isReachable_[target] = true;
        open.push_back(target);
      }
    }
  }

  void markTransitionsOf(OwnId state) {
    markMoves(state);
    if (sheet.hasGridOfMoves) noteOmittedMoves(state);
    if (hasTable_) markRow(state);
    // Report the missing successor states that no cell or transition has revealed.
    for (const auto& [symbol, target] : key[keyOf[state]].targets) {
      if (!isMissing(target) || isAccountedFor_[target]) continue;
      Mistake mistake = mistakeOfState(state, Mistake::Kind::MissingState);
      mistake.symbol = spell.symbol(symbol);
      mistake.reasons = {reasonOfMove(state, symbol)};
      mistake.isConsequence = !isReachable_[target];
      addMissingState(std::move(mistake), target, 0);
    }
  }

  /// Reports one mistake, which costs `marks`, for a missing state and for all the missing states
  /// reachable from it. These states earn no marks, unless the student's items do not lead to them.
  void addMissingState(Mistake mistake, KeyId first, std::size_t marks) {
    std::vector<KeyId> lost{first};
    isAccountedFor_[first] = true;
    for (std::size_t next = 0; next < lost.size(); ++next) {
      const KeyId state = lost[next];
      for (const auto& [symbol, target] : key[state].targets) {
        if (!isMissing(target) || isAccountedFor_[target] ||
            isReachable_[target] != isReachable_[first])
          continue;
        isAccountedFor_[target] = true;
        lost.push_back(target);
      }
      if (hasItems_) book_.lose(SheetPart::Items, 1, !isReachable_[state]);
      if (hasTable_) book_.lose(SheetPart::Table, key.marksOfRow(state), !isReachable_[state]);
    }
    if (lost.size() > 1) mistake.reasons.push_back(say::moreStatesMissing(lost.size() - 1));
    mistake.kind = Mistake::Kind::MissingState;
    mistake.isConsequence = mistake.isConsequence && !isReachable_[first];
    book_.add(std::move(mistake), marks, MarkBook::Answer::Omitted);
  }

  /// The states of the sheet that stand for the same state as this one, including itself. For
  /// LALR(1), each of them has only its share of the lookaheads, because they were not merged.
  [[nodiscard]] std::vector<OwnId> twinsOf(OwnId state) const {
    std::vector<OwnId> twins;
    for (const OwnId other : own.ids()) {
      if (keyOf[other] == keyOf[state]) twins.push_back(other);
    }
    return twins;
  }

  /// Whether the state's items are what goto and closure produce from the sheet's earlier states
  /// and its FIRST sets.
  [[nodiscard]] bool followsFromEarlier(OwnId state) const {
    const auto gives = [&](const Items& kernel) {
      return key.asListed(key.closure(kernel, ownSets)) == own[state].items;
    };
    Items rightKernel = key[keyOf[state]].items;
    std::erase_if(rightKernel, [&](const auto& item) { return !key.isKernel(item.first); });
    Items merged;
    bool hasEarlierFault = false;
    for (const KeyId from : key.states().ids()) {
      for (const auto& [symbol, target] : key[from].targets) {
        if (target != keyOf[state] || isMissing(from)) continue;
        Items kernel = key.advance(believedItems(ownOf[from]), symbol);
        const bool isFaulty = from < target && kernel != key.advance(key[from].items, symbol);
        if (isFaulty && gives(kernel)) return true;
        hasEarlierFault = hasEarlierFault || isFaulty;
        merged.merge(kernel);
      }
    }
    return gives(rightKernel) || (key.traits().mergesStates && hasEarlierFault && gives(merged));
  }

  void markItems(OwnId state) {
    const Items& written = own[state].items;
    const Items& right = key[keyOf[state]].listed;
    if (own[state].hasUnreadItem) return book_.lose(SheetPart::Items, 1);
    if (written == right) return;
    budget.spend(key.states().size() * right.size());
    Mistake mistake{.part = SheetPart::Items,
                    .state = own[state].name,
                    .line = own[state].itemsLine,
                    .written = spell.items(written),
                    .right = spell.items(right)};
    if (own[state].itemsLine == 0) {
      mistake.reasons.push_back(say::itemsNotGiven(own[state].name));
      return book_.add(std::move(mistake));
    }
    Items ofTwins;
    for (const OwnId twin : twinsOf(state))
      ofTwins.insert(own[twin].items.begin(), own[twin].items.end());
    mistake.isConsequence =
        (key.traits().mergesStates && ofTwins == right) || followsFromEarlier(state);
    isTrusted[state] = mistake.isConsequence || isRealAttempt(written, right);
    Items disputed;
    std::ranges::set_symmetric_difference(written, right, std::inserter(disputed, disputed.end()));
    ItemId last = none<ItemId>;
    for (const auto& [item, lookahead] : disputed) {
      if (std::exchange(last, item) != item)
        mistake.reasons.push_back(reasonOfItem(state, item, lookahead));
    }
    book_.add(std::move(mistake));
  }

  [[nodiscard]] bool leadsRight(OwnId state, SymbolId symbol, const OwnState::Arrow& arrow) const {
    return keyOf[arrow.to] != none<KeyId> && keyOf[arrow.to] == key.target(keyOf[state], symbol);
  }

  /// Whether this transition follows from the student's own wrong items: goto on those items gives
  /// exactly the items of the target state.
  [[nodiscard]] bool isBelieved(OwnId state, SymbolId symbol, OwnId to) const {
    const Items kernel = key.advance(believedItems(state), symbol);
    return kernel != key.advance(key[keyOf[state]].items, symbol) && !kernel.empty() &&
           key.asListed(key.closure(kernel, ownSets)) == own[to].items;
  }

  /// Reports a mistake on a transition. If the correct target is missing from the sheet, the
  /// missing state may be reported here.
  void addAtTransition(Mistake mistake, KeyId target, std::size_t marks) {
    if (isMissing(target) && !isAccountedFor_[target])
      return addMissingState(std::move(mistake), target, marks);
    const auto answer =
        mistake.written.empty() ? MarkBook::Answer::Omitted : MarkBook::Answer::Written;
    book_.add(std::move(mistake), marks, answer);
  }

  void markMoves(OwnId state) {
    for (const auto& [symbol, arrow] : own[state].arrows) {
      if (arrow.part != SheetPart::Items || leadsRight(state, symbol, arrow)) continue;
      const KeyId target = key.target(keyOf[state], symbol);
      addAtTransition(
          {.part = mainPart(),
           .state = own[state].name,
           .symbol = spell.symbol(symbol),
           .line = arrow.line,
           .written = "I" + own[arrow.to].name,
           .right = target == none<KeyId> || isMissing(target) ? "" : "I" + nameOf(target),
           .reasons = {reasonOfMove(state, symbol)},
           .isConsequence = (isMissing(target) && isAccountedFor_[target]) ||
                            isBelieved(state, symbol, arrow.to)},
          target, isMissing(target) ? 0 : 1);
    }
  }

  /// An omission costs nothing, as on a sheet that has no transitions at all.
  void noteOmittedMoves(OwnId state) {
    const auto isInGrid = [](const auto& entry) { return entry.second.part == SheetPart::Items; };
    for (const auto& [symbol, target] : key[keyOf[state]].targets) {
      const auto [first, end] = own[state].arrows.equal_range(symbol);
      if (isMissing(target) || std::any_of(first, end, isInGrid)) continue;
      book_.add({.part = SheetPart::Items,
                 .state = own[state].name,
                 .symbol = spell.symbol(symbol),
                 .right = "I" + nameOf(target),
                 .reasons = {reasonOfMove(state, symbol)}},
                0, MarkBook::Answer::Omitted);
    }
  }

  void markRow(OwnId state) {
    const RowShape& right = key[keyOf[state]].row;
    const auto found = sheet.rows.find(own[state].name);
    if (found == sheet.rows.end() || (found->second.cells.empty() && !found->second.isUnread)) {
      const Mistake mistake{.part = SheetPart::Table,
                            .kind = Mistake::Kind::MissingState,
                            .state = own[state].name,
                            .line = own[state].rowLine,
                            .reasons = {say::rowNotGiven(own[state].name, kernelOf(keyOf[state]))}};
      // A row with a single cell is reported as that cell.
      if (found == sheet.rows.end() || right.size() > 1) {
        if (!right.empty()) book_.add(mistake, key.marksOfRow(keyOf[state]));
        return;
      }
    }
    const WrittenRow& row = found->second;
    std::set<SymbolId> columns;
    for (const auto& [symbol, cell] : right) columns.insert(symbol);
    for (const auto& [symbol, cell] : own[state].row) columns.insert(symbol);
    for (const auto& [symbol, cell] : row.cells) columns.insert(symbol);
    reductionsAreLost_ = false;
    std::optional<std::pair<RowShape, RowShape>> fromItems;
    for (const SymbolId symbol : columns) {
      const auto cell = row.cells.find(symbol);
      if (cell == row.cells.end() ? row.isUnread : cell->second.isUnread) {
        book_.lose(SheetPart::Table, marksOfCell(state, symbol, cellOf(right, symbol).moves,
                                                 !cellOf(right, symbol).rules.empty()));
      } else if (!isRightCell(state, symbol)) {
        if (!fromItems)
          fromItems = {key.rowFrom(key[keyOf[state]].items, rightSets),
                       key.rowFrom(believedItems(state), ownSets)};
        markCell(state, symbol, cellOf(fromItems->first, symbol),
                 cellOf(fromItems->second, symbol));
      }
    }
  }

  [[nodiscard]] bool isRightCell(OwnId state, SymbolId symbol) const {
    const auto [first, end] = own[state].arrows.equal_range(symbol);
    return cellOf(own[state].row, symbol) == cellOf(key[keyOf[state]].row, symbol) &&
           std::all_of(first, end, [&](const auto& entry) {
             return entry.second.part != SheetPart::Table ||
                    leadsRight(state, symbol, entry.second);
           });
  }

  /// What a wrong cell costs. The reductions of an LR(0) state share one mark.
  std::size_t marksOfCell(OwnId state, SymbolId symbol, bool moveIsWrong, bool rulesAreWrong) {
    if (!key.reducesAlways() || !rulesAreWrong || !key.hasCompleteItem(keyOf[state])) return 1;
    const bool losesReductions = !std::exchange(reductionsAreLost_, true);
    const bool hasMove = cellOf(key[keyOf[state]].row, symbol).moves;
    return (moveIsWrong && (hasMove || !losesReductions) ? 1 : 0) + (losesReductions ? 1 : 0);
  }

  /// `asked` is the cell that the correct items give before precedence is applied. `believed` is
  /// the cell that the sheet's own items give.
  void markCell(OwnId state, SymbolId symbol, const CellShape& asked, const CellShape& believed) {
    const CellShape written = cellOf(own[state].row, symbol);
    const CellShape right = cellOf(key[keyOf[state]].row, symbol);
    const KeyId target = right.moves ? key.target(keyOf[state], symbol) : none<KeyId>;
    std::vector<StateName> targets;
    bool moveIsRight = written.moves == right.moves;
    bool moveIsBelieved = written.moves == believed.moves;
    const auto [first, end] = own[state].arrows.equal_range(symbol);
    for (auto entry = first; entry != end; ++entry) {
      const OwnState::Arrow& arrow = entry->second;
      if (arrow.part != SheetPart::Table) continue;
      targets.push_back(own[arrow.to].name);
      if (leadsRight(state, symbol, arrow)) continue;
      const bool isCopied = std::any_of(first, end, [&](const auto& other) {
        return other.second.part == SheetPart::Items && other.second.to == arrow.to;
      });
      moveIsRight = false;
      moveIsBelieved = isCopied || (moveIsBelieved && isBelieved(state, symbol, arrow.to));
    }

    const WrittenRow& row = sheet.rows.at(own[state].name);
    Mistake mistake{
        .part = SheetPart::Table,
        .state = own[state].name,
        .symbol = symbol == reductionColumn ? "" : spell.symbol(symbol),
        .line = row.cells.contains(symbol) ? row.cells.at(symbol).line : row.line,
        .written = textOfCell(symbol, targets, written.rules),
        .right =
            textOfCell(symbol, right.moves ? std::vector{nameOf(target)} : std::vector<StateName>{},
                       right.rules),
        .isConsequence = moveIsBelieved && written.rules == believed.rules &&
                         (believed != asked || (!moveIsRight && written == right))};
    const auto hasCell = [&](OwnId twin) { return isRightCell(twin, symbol); };
    if (key.traits().mergesStates && written.empty() && !right.moves &&
        std::ranges::any_of(twinsOf(state), hasCell))
      mistake.isConsequence = true;
    if (!moveIsRight) {
      const bool isOverruled = asked.moves && !right.moves;
      mistake.reasons.push_back(isOverruled ? say::actionOverruled(spell.move(symbol, targets[0]))
                                            : reasonOfMove(state, symbol));
    }
    std::vector<RuleId> disputed;
    std::ranges::set_symmetric_difference(written.rules, right.rules, std::back_inserter(disputed));
    for (const RuleId rule : disputed) {
      const bool isOverruled = asked.rules.contains(rule) && !right.rules.contains(rule);
      mistake.reasons.push_back(isOverruled ? say::actionOverruled(spell.reduction(rule))
                                            : reasonOfReduction(state, symbol, rule));
    }
    const std::size_t marks =
        marksOfCell(state, symbol, !moveIsRight, written.rules != right.rules);
    addAtTransition(std::move(mistake), written.rules == right.rules ? target : none<KeyId>, marks);
  }

  [[nodiscard]] std::string textOfCell(SymbolId symbol, const std::vector<StateName>& targets,
                                       const std::set<RuleId>& rules) const {
    std::string text;
    for (const StateName& target : targets) text += "/" + spell.move(symbol, target);
    for (const RuleId rule : rules) text += "/" + spell.reduction(rule);
    return text.empty() ? text : text.substr(1);
  }

  /// When a state is duplicated, its successors are duplicated too, which counts as a consequence.
  void markRepetition(OwnId state) {
    Mistake mistake = mistakeOfState(state, Mistake::Kind::RepeatedState);
    mistake.reasons = {
        say::stateIsRepeated(own[state].name, nameOf(keyOf[state]), kernelOf(keyOf[state]))};
    const bool hasCause = std::exchange(hasRepetition_, true);
    const auto isTwin = [&](OwnId from) {
      return keyOf[from] != none<KeyId> && std::ranges::count(keyOf.values(), keyOf[from]) > 1;
    };
    mistake.isConsequence = hasCause && std::ranges::any_of(sources_[state], isTwin);
    book_.add(std::move(mistake));
    if (own[state].itemsLine > 0) markItems(state);
    markMoves(state);
    if (own[state].rowLine > 0) markRow(state);
  }

  /// Any transition to an extra state has already been counted as a mistake.
  void markExtraState(OwnId state) {
    if (own[state].row.empty() && own[state].itemsLine == 0) return;
    Mistake mistake = mistakeOfState(state, Mistake::Kind::ExtraState);
    mistake.written = spell.items(own[state].items);
    mistake.reasons = {say::stateIsExtra(own[state].name, key.states().size())};
    const auto leadsHere = [&](OwnId from) { return keyOf[from] != none<KeyId> || from < state; };
    mistake.isConsequence = std::ranges::any_of(sources_[state], leadsHere);
    book_.add(std::move(mistake));
  }

  bool hasItems_;
  bool hasTable_;
  /// Whether a missing state is already covered by a reported mistake.
  IdVector<KeyId, bool> isAccountedFor_;
  IdVector<KeyId, bool> isReachable_;
  /// For each state of the sheet, the states that have a transition to it.
  IdVector<OwnId, std::vector<OwnId>> sources_;
  bool hasRepetition_ = false;
  /// Whether the row that is being marked has lost the mark of its reductions.
  bool reductionsAreLost_ = false;
  MarkBook book_;
};

}  // namespace

MarkBook markStates(const Marking& marking, const AnswerKey& key, const OwnStates& own,
                    const Matching& matching) {
  return StateMarker{{marking, matching, key, own}}.mark();
}

}  // namespace slr::detail::sheet
