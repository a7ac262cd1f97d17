#pragma once

#include <memory>
#include <slr/builder/item.hpp>
#include <slr/parser/action.hpp>
#include <slr/wording/message.hpp>
#include <vector>

namespace slr {

/// A cell of the action table that holds several actions.
struct Conflict {
  StateNumber state;
  TerminalSymbol terminal;
  /// A shift first, then acceptance, then the reductions in the order of their rules.
  std::vector<Action> actions;
  /// The items that ask for those actions, without lookaheads.
  std::vector<Item> items;
};

/// A choice between a shift and a reduction that precedence made.
struct Resolution {
  enum class Reason {
    TerminalBindsTighter,  ///< The shift won.
    RightAssociative,      ///< The shift won.
    RuleBindsTighter,      ///< The reduction won.
    LeftAssociative,       ///< The reduction won.
    NonAssociative,        ///< Both lost: the cell is an error.
  };

  StateNumber state;
  TerminalSymbol terminal;
  Reason reason;
  Action winner;
  std::vector<Action> losers;
};

/// The grammar is not of the class that the table builder needs.
class ConflictException : public Error {
 public:
  explicit ConflictException(std::vector<Conflict> conflicts);

  [[nodiscard]] const std::vector<Conflict>& conflicts() const { return conflicts_; }

 private:
  std::vector<Conflict> conflicts_;
};

}  // namespace slr
