#pragma once

#include "grading/submission.hpp"
#include "system/files.hpp"

namespace slr::app {

/// The submissions of a class: the entries of a folder or of a zip file. What has to be unpacked
/// goes in a temporary folder, which lasts as long as the object.
class LabSubmissions {
 public:
  struct Entry {
    std::string name;
    std::filesystem::path path;
    /// What the teacher should know about the files.
    std::vector<Message> remarks{};
  };

  /// Throws Error if there is no submission.
  explicit LabSubmissions(const std::string& source);

  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

  /// Finds the task files, if necessary in the entry's zip files. It adds a remark for each file of
  /// `tasks` that is missing. Throws Error if there is none.
  Submission open(Entry& entry, const Kit& kit, const std::vector<Task>& tasks);

 private:
  /// Copies the files under a path to a new folder, in which each zip file is a folder. Returns
  /// that folder, and adds to `failures` the files that could not be read.
  std::filesystem::path unpack(const std::filesystem::path& source,
                               std::multimap<std::filesystem::path, Message>& failures);

  TemporaryFolder temporary_;
  std::size_t unpacked_ = 0;
  std::vector<Entry> entries_;
};

}  // namespace slr::app
