#pragma once

#include "reader/course/passes.hpp"

namespace slr::detail::course {

/// Finds the head that a name would be, but for its case or one slip of a finger.
class NearNames {
 public:
  explicit NearNames(const std::vector<WrittenRule>& rules);

  /// Nothing for a short name, for one in capitals, or for the `item` of a head `items`: those are
  /// the usual names of tokens.
  [[nodiscard]] std::optional<std::string> find(const std::string& name) const;

 private:
  /// Each head, by its small letters and by those less one.
  std::unordered_map<std::u32string, std::string> heads_;
};

}  // namespace slr::detail::course
