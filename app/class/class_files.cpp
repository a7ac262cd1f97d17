#include "class/class_files.hpp"

#include "system/files.hpp"
#include "wording/paper.hpp"
#include "wording/reader.hpp"

namespace slr::app {

using papers::Roster;
using report::Severity;

Roster readRoster(const std::string& name, const command::Context& context) {
  return context.readFile(name, readLimit, [](const std::string& bytes) { return Roster{bytes}; });
}

Roster readWorksheet(const std::string& name, const command::Context& context) {
  const std::optional<std::string> bytes = existingFile(name, context);
  return context.blaming(name, [&] {
    if (!bytes) throw Error{say::worksheetIsMissing()};
    Roster sheet{*bytes};
    if (!sheet.takesGrades()) throw Error{say::isNoWorksheet()};
    return sheet;
  });
}

Worksheet::Worksheet(std::string name, const Roster& roster, const command::Delivery& delivery,
                     const command::Context& context)
    : name_{std::move(name)},
      roster_{roster},
      context_{context},
      sheet_{roster.takesGrades() && !std::filesystem::exists(name_)
                 ? roster
                 : readWorksheet(name_, context)} {
  refuseAsOutput(name_, delivery);
}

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

void refuseAsOutput(const std::string& name, const command::Delivery& delivery) {
  const auto placeOf = [](const std::string& path) {
    return weakly_canonical(std::filesystem::absolute(path));
  };
  if (delivery.goesToFile() && placeOf(name) == placeOf(*delivery.file()))
    throw Error{say::outputIsInput(name)};
}

std::optional<std::string> existingFile(const std::string& name, const command::Context& context) {
  return context.blaming(name, [&] {
    std::optional<std::string> bytes = context.host().existingOutput(name, readLimit);
    if (bytes && bytes->size() > readLimit) throw Error{say::fileTooLarge(readLimit)};
    return bytes;
  });
}

}  // namespace slr::app
