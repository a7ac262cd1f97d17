#pragma once

// The roster and Moodle's worksheet, which serve both exams and labs.

#include "command/frame/delivery.hpp"
#include "papers/class/owners.hpp"

namespace slr::app {

// Both throw Refusal.
papers::Roster readRoster(const std::string& name, const command::Context& context);
papers::Roster readWorksheet(const std::string& name, const command::Context& context);

/// The grading worksheet of a Moodle assignment.
class Worksheet {
 public:
  /// An existing file must be a worksheet, and is filled in. Otherwise the roster must be one, and
  /// the file is a copy of it. The roster and the context must outlive the object. Throws Refusal,
  /// or Error if `delivery` goes to the same file.
  Worksheet(std::string name, const papers::Roster& roster, const command::Delivery& delivery,
            const command::Context& context);

  /// Writes the grades of some students of the roster, scaled to the worksheet's maximum.
  void fill(const std::map<std::size_t, double>& grades, double outOf) const;

 private:
  std::string name_;
  const papers::Roster& roster_;
  const command::Context& context_;
  papers::Roster sheet_;
};

/// Throws Error if the result would replace a file that the command keeps up to date.
void refuseAsOutput(const std::string& name, const command::Delivery& delivery);

/// The bytes of a file that the command may write later. Throws Refusal if it cannot be read whole.
std::optional<std::string> existingFile(const std::string& name, const command::Context& context);

}  // namespace slr::app
