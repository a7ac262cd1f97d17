#include <slr/lab/tasks.hpp>

namespace student {

//en Optional. The smallest set that holds `item` and, with any item [A → α • B β, a], every item
//en [B → • γ, b] where b is in FIRST(β a).
//en Item{rule, dot, terminal} makes such an item; lookahead() is its terminal, in a std::optional,
//en and rest() is all that follows its dot. Your FIRST is operation().first(X, grammar), for a
//en NonTerminalSymbol X.
//fr Facultatif. Le plus petit ensemble qui contient `item` et, avec tout article [A → α • B β, a],
//fr chaque article [B → • γ, b] où b est dans PREMIER(β a).
//fr Item{rule, dot, terminal} crée un tel article ; lookahead() est son terminal, dans un
//fr std::optional, et rest() tout ce qui suit son point. Votre PREMIER est
//fr operation().first(X, grammar), pour un NonTerminalSymbol X.
ItemSet LR1ClosureComputer::closure(const Item& item, const Grammar& grammar) const {
  throw NotWrittenYet{"lr1Closure"};
}

}  // namespace student
