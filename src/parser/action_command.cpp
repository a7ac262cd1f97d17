#include <slr/parser/action_command.hpp>
#include <slr/parser/parsing_exception.hpp>

namespace slr {

void ShiftActionCommand::execute(Parser& parser) const {
  parser.push(stateNumber_);
  parser.shiftInputHead();
}

void ReduceActionCommand::execute(Parser& parser) const {
  parser.outputDerivationRule(rule_);
  for (std::size_t i = 0; i < rule_.rhs().size(); ++i) parser.pop();
  parser.push(parser.getGoToStateNumber(rule_.lhs()));
}

void AcceptActionCommand::execute(Parser& parser) const { parser.accept(); }

void ErrorActionCommand::execute(Parser& parser) const {
  throw ParsingException{parser.getInputIndex()};
}

}  // namespace slr
