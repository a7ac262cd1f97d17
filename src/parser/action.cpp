#include <ostream>
#include <slr/parser/action.hpp>

namespace slr {

std::string Action::toString() const {
  switch (kind_) {
    case Kind::Shift: return fmt::format("shift {}", state_);
    case Kind::Reduce: return fmt::format("reduce {}", rule());
    case Kind::Accept: return "accept";
    case Kind::Error: return "error";
    case Kind::Other: break;
  }
  return "other";
}

std::ostream& operator<<(std::ostream& stream, const Action& action) {
  return stream << action.toString();
}

}  // namespace slr
