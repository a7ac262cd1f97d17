#pragma once

#include "papers/answers/answer_sheet.hpp"
#include "papers/class/roster.hpp"

namespace slr::papers {

/// The indices of some students of a roster.
using StudentSet = std::set<std::size_t>;

/// Tells whose work a file is.
class OwnerFinder {
 public:
  /// The roster must outlive the object.
  explicit OwnerFinder(const Roster& roster);

  struct Owners {
    /// One student, the members of a group, or nobody.
    StudentSet students{};
    /// Why there is nobody, or what the teacher should check.
    std::optional<Message> doubt{};
  };

  /// The clues are, from the most trusted: Moodle's folder in the path, a student's name in the
  /// path, a folder or a file that is named after an id, what the sheet itself says, and an id
  /// among the words of the file's name. Each clue only chooses among the students that the earlier
  /// ones leave.
  [[nodiscard]] Owners ownersOf(const std::string& path, const AnswerSheet* sheet = nullptr) const;
  /// The students that a sheet says it is from.
  [[nodiscard]] StudentSet signatoriesOf(const AnswerSheet& sheet) const;
  /// The student whom Moodle knows by a name and a participant number. There is a doubt if the
  /// roster spells the name otherwise.
  [[nodiscard]] Owners findParticipant(const Student& participant) const;
  /// An id may have lost its leading zeros in a spreadsheet.
  [[nodiscard]] StudentSet withId(const std::string& id) const;

 private:
  [[nodiscard]] Owners ofMoodleFolder(const std::string& name, const std::string& id) const;
  /// The students all of whose names are among the words of a text. A longer name wins.
  [[nodiscard]] StudentSet namedIn(const std::string& text) const;
  [[nodiscard]] StudentSet withIdAmongWords(const std::string& text) const;

  const Roster& roster_;
  /// The words of each name, sorted.
  std::vector<std::vector<std::string>> names_;
  /// The members of each group, by the sorted words of its name.
  std::map<std::vector<std::string>, StudentSet> groups_;
  std::multimap<std::string, std::size_t> ids_;
};

/// If a file's name starts with the name of a Moodle folder, as in old versions of Moodle, returns
/// the path with that folder apart.
std::string withMoodleFolderApart(std::string path);

}  // namespace slr::papers
