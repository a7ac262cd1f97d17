#include <slr/builder/conflict.hpp>

#include "wording/library.hpp"

namespace slr {
namespace {

Message describe(const std::vector<Conflict>& conflicts) {
  if (conflicts.empty()) return say::tableHasAConflict();
  return say::tableHasConflicts(conflicts.size(), conflicts[0].state, conflicts[0].terminal);
}

}  // namespace

ConflictException::ConflictException(std::vector<Conflict> conflicts)
    : Error{describe(conflicts)}, conflicts_{std::move(conflicts)} {}

}  // namespace slr
