#include <slr/lab/tasks.hpp>

namespace student {
namespace {

//en The action and goto tables. Add the data members that you need, such as two std::map.
//en A Shared<ActionCommand> keeps a command alive; `*command` is the command. It has no empty value,
//en so fill a map of them with insert_or_assign, and not with [].
//fr Les tables action et goto. Ajoutez les données membres qu'il vous faut, par exemple deux std::map.
//fr Un Shared<ActionCommand> garde une commande en vie ; `*command` est la commande. Il n'a pas de
//fr valeur vide : remplissez une map avec insert_or_assign, et non avec [].
class Table : public AnalysisTable {
 public:
  //en Fills a cell, or replaces what it held.
  //fr Remplit une case, ou remplace son contenu.
  void setAction(StateNumber state, const TerminalSymbol& terminal,
                 Shared<ActionCommand> command) override {
    throw NotWrittenYet{"setAction"};
  }

  //en The command of a cell, or `error_` if it is empty, whatever the state and the terminal.
  //fr La commande d'une case, ou `error_` si elle est vide, quels que soient l'état et le terminal.
  [[nodiscard]] const ActionCommand& getAction(StateNumber state,
                                               const TerminalSymbol& terminal) const override {
    throw NotWrittenYet{"getAction"};
  }

  //en Fills a goto cell, or replaces what it held.
  //fr Remplit une case goto, ou remplace son contenu.
  void setGoTo(StateNumber state, const NonTerminalSymbol& symbol, StateNumber target) override {
    throw NotWrittenYet{"setGoTo"};
  }

  //en The state in a goto cell, or std::nullopt if it is empty.
  //fr L'état d'une case goto, ou std::nullopt si elle est vide.
  [[nodiscard]] std::optional<StateNumber> getGoTo(StateNumber state,
                                                   const NonTerminalSymbol& symbol) const override {
    throw NotWrittenYet{"getGoTo"};
  }

  //en The terminals that have a cell, each once and in any order, without TerminalSymbol::endMarker().
  //fr Les terminaux qui ont une case, une fois chacun, en tout ordre, sans TerminalSymbol::endMarker().
  [[nodiscard]] std::vector<TerminalSymbol> terminals() const override {
    throw NotWrittenYet{"terminals"};
  }

  //en The non-terminals that have a cell, each once.
  //fr Les non-terminaux qui ont une case, une fois chacun.
  [[nodiscard]] std::vector<NonTerminalSymbol> nonTerminals() const override {
    throw NotWrittenYet{"nonTerminals"};
  }

  //en The highest state whose row has a cell, plus one; 0 for an empty table.
  //fr Le plus grand état dont la ligne a une case, plus un ; 0 pour une table vide.
  [[nodiscard]] int stateCount() const override {
    throw NotWrittenYet{"stateCount"};
  }

 private:
  ErrorActionCommand error_;
};

}  // namespace

std::shared_ptr<AnalysisTable> makeTable() {
  return std::make_shared<Table>();
}

}  // namespace student
