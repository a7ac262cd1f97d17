#include <slr/lab/tasks.hpp>

namespace student {
namespace {

//en The parser of one word. The commands drive it through the seven methods of Parser.
//en The input has currentSymbol(), advance() and index().
//fr L'analyseur d'un mot. Les commandes le pilotent par les sept méthodes de Parser.
//fr L'entrée a currentSymbol(), advance() et index().
class SLRParser : public Parser {
 public:
  SLRParser(const AnalysisTable& table, std::string_view word)
      : table_{table}, input_{std::string{word}, Lexer{table.terminals()}} {}

  //en Starts with state 0 on the stack. Until the word is accepted: calls show(stack_, derivation_),
  //en takes the table's command for the top state and the current symbol, and executes it on *this.
  //en Returns the derivation.
  //fr Part de l'état 0 sur la pile. Tant que le mot n'est pas accepté : appelle
  //fr show(stack_, derivation_), prend la commande de la table pour l'état au sommet et le symbole
  //fr courant, et l'exécute sur *this. Renvoie la dérivation.
  std::vector<Rule> parse(const Show& show) {
    throw NotWrittenYet{"parse"};
  }

  //en Ends the loop of parse.
  //fr Met fin à la boucle de parse.
  void accept() override {
    throw NotWrittenYet{"accept"};
  }

  //en The goto cell for the top state and the symbol. With a right table it is never empty.
  //fr La case goto de l'état au sommet et du symbole. Avec une table juste, elle n'est jamais vide.
  [[nodiscard]] StateNumber getGoToStateNumber(const NonTerminalSymbol& symbol) const override {
    throw NotWrittenYet{"getGoToStateNumber"};
  }

  void push(StateNumber stateNumber) override {
    throw NotWrittenYet{"push"};
  }

  void pop() override {
    throw NotWrittenYet{"pop"};
  }

  void shiftInputHead() override {
    throw NotWrittenYet{"shiftInputHead"};
  }

  //en Puts the rule in front of those found so far.
  //fr Met la règle devant celles déjà trouvées.
  void outputDerivationRule(const Rule& derivationRule) override {
    throw NotWrittenYet{"outputDerivationRule"};
  }

  //en How many terminals have been read.
  //fr Le nombre de terminaux déjà lus.
  [[nodiscard]] int getInputIndex() const override {
    throw NotWrittenYet{"getInputIndex"};
  }

 private:
  const AnalysisTable& table_;
  InputBuffer input_;
  std::vector<StateNumber> stack_;
  std::vector<Rule> derivation_;
  bool accepted_ = false;
};

}  // namespace

std::vector<Rule> parseWord(const AnalysisTable& table, std::string_view word, const Show& show) {
  return SLRParser{table, word}.parse(show);
}

}  // namespace student
