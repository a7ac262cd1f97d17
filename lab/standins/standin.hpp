#pragma once

// Each file of this folder does one task by the library's step, and varies what its contract leaves
// free. The linker takes a file only where the student's is not in the program.

#include <slr/lab/tasks.hpp>

#include "checks/variants.hpp"

namespace slr::lab {

/// The tasks whose stand-ins are in this program.
inline std::set<std::string>& standIns() {
  static std::set<std::string> names;
  return names;
}

/// Lets the checks tell when a student's file does not define its step at all.
struct StandIn {
  explicit StandIn(const char* task) { standIns().insert(task); }
};

}  // namespace slr::lab
