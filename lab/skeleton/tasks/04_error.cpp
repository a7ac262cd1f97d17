#include <slr/lab/tasks.hpp>

namespace student {

//en Throws a ParsingException made from the place of the input head. Parser has getInputIndex().
//fr Lève une ParsingException construite avec la position de la tête de lecture.
//fr Parser a getInputIndex().
void ErrorActionCommand::execute(Parser& parser) const {
  throw NotWrittenYet{"error"};
}

}  // namespace student
