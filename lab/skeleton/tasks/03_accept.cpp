#include <slr/lab/tasks.hpp>

namespace student {

//en Tells the parser that the word is in the language. Parser has accept().
//fr Dit à l'analyseur que le mot est dans le langage. Parser a accept().
void AcceptActionCommand::execute(Parser& parser) const {
  throw NotWrittenYet{"accept"};
}

}  // namespace student
