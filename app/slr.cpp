// The slr program: runs the commands of src/command and those on folders, with a terminal as host.

#include "exam/exam_commands.hpp"
#include "lab/lab_commands.hpp"
#include "platform/terminal.hpp"
#include "wording/paper.hpp"

using namespace slr;

int main(int argc, char* argv[]) {
  if (argc == 0) return static_cast<int>(command::Status::NoAnswer);
  std::vector<command::Entry> own;
  own.push_back({"exam", &say::helpExam, &say::examplesExam, nullptr});
  own.push_back(app::examSetCommand());
  own.push_back(app::examMarkCommand());
  own.push_back({"lab", &say::helpLab, &say::examplesLab, nullptr});
  own.push_back(app::labInitCommand(argv[0]));
  own.push_back(app::labCheckCommand(argv[0]));
  own.push_back(app::labMarkCommand(argv[0]));
  own.push_back(app::labGradescopeCommand(argv[0]));

  app::Terminal terminal;
  return static_cast<int>(command::run({argv + 1, argv + argc}, terminal, std::move(own)));
}
