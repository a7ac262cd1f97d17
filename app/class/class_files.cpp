#include "class/class_files.hpp"

#include "system/files.hpp"
#include "wording/paper.hpp"
#include "wording/reader.hpp"

namespace slr::app {

using papers::Roster;
using report::Severity;

namespace {

Roster worksheetIn(const std::string& name, const Roster& roster, const command::Context& context) {
  const std::optional<std::string> bytes = existingFile(name, context);
  return context.blaming(name, [&] {
    Roster sheet = bytes ? Roster{*bytes} : roster;
    if (!sheet.takesGrades()) throw Error{bytes ? say::isNoWorksheet() : say::worksheetIsMissing()};
    return sheet;
  });
}

}  // namespace

Roster readRoster(const std::string& name, const command::Context& context) {
  return context.readFile(name, readLimit, [](const std::string& bytes) { return Roster{bytes}; });
}

Worksheet::Worksheet(std::string name, const Roster& roster, const command::Context& context)
    : name_{std::move(name)},
      roster_{roster},
      context_{context},
      sheet_{worksheetIn(name_, roster, context)} {}

void Worksheet::fill(const std::map<std::size_t, double>& grades, double outOf) const {
  const papers::OwnerFinder finder{roster_};
  std::multimap<std::size_t, std::size_t> rowsOfStudents;
  for (std::size_t row = 0; row < sheet_.students().size(); ++row) {
    const auto [students, doubt] = finder.findParticipant(sheet_.students()[row]);
    if (!doubt) rowsOfStudents.emplace(*students.begin(), row);
  }

  const report::Voice& voice = context_.voice();
  const double maximum = sheet_.maximumGrade().value_or(outOf);
  std::map<std::size_t, double> gradesByRow;
  for (const auto& [student, grade] : grades) {
    if (rowsOfStudents.count(student) == 1)
      gradesByRow.emplace(rowsOfStudents.find(student)->second,
                          outOf > 0 ? grade * maximum / outOf : 0);
    else
      context_.tell({Severity::Warning,
                     voice(say::studentHasNoRow, roster_.students()[student].label()), name_});
  }
  report::Output output{SIZE_MAX};
  context_.host().write(output << sheet_.withGrades(gradesByRow), name_);
  context_.tell(
      {Severity::Note,
       voice(maximum == outOf ? say::worksheetIsFilled : say::worksheetIsScaled, gradesByRow.size(),
             sheet_.students().size(), papers::textOfPoints(maximum, voice.language())),
       name_});
}

std::optional<std::string> existingFile(const std::string& name, const command::Context& context) {
  return context.blaming(name, [&] {
    std::optional<std::string> bytes = context.host().existingOutput(name, readLimit);
    if (bytes && bytes->size() > readLimit) throw Error{say::fileTooLarge(readLimit)};
    return bytes;
  });
}

}  // namespace slr::app
