#include <slr/lab/tasks.hpp>

namespace student {

//en A shift: pushes stateNumber() on the parser's stack, and moves its input head on.
//en Parser has push(state) and shiftInputHead().
//fr Un décalage : empile stateNumber() sur la pile de l'analyseur, et avance sa tête de lecture.
//fr Parser a push(state) et shiftInputHead().
void ShiftActionCommand::execute(Parser& parser) const {
  throw NotWrittenYet{"shift"};
}

}  // namespace student
