#include "papers/class/owners.hpp"

#include <re2/re2.h>

#include <filesystem>

#include "text/unicode/characters.hpp"
#include "wording/paper.hpp"

namespace slr::papers {
namespace {

std::vector<std::string> sortedWordsOf(const std::string& text) {
  std::vector<std::string> words = detail::foldedWordsOf(text);
  std::ranges::sort(words);
  return words;
}

std::string keyOfId(const std::string& id) {
  return detail::inSmallLetters(id.substr(std::min(id.size() - 1, id.find_first_not_of('0'))));
}

/// Starts from the first clue that names anyone. A later clue is ignored if it would leave nobody.
StudentSet narrowedBy(const std::vector<StudentSet>& clues) {
  StudentSet students;
  for (const StudentSet& clue : clues) {
    StudentSet common;
    std::ranges::set_intersection(students, clue, std::inserter(common, common.end()));
    if (students.empty())
      students = clue;
    else if (!common.empty())
      students = common;
  }
  return students;
}

}  // namespace

OwnerFinder::OwnerFinder(const Roster& roster) : roster_{roster} {
  for (const Student& student : roster.students()) {
    ids_.emplace(keyOfId(student.id), names_.size());
    groups_[sortedWordsOf(roster.groupOf(names_.size()))].insert(names_.size());
    names_.push_back(sortedWordsOf(student.name));
  }
}

OwnerFinder::Owners OwnerFinder::ownersOf(const std::string& path, const AnswerSheet* sheet) const {
  static const RE2 moodleFolder{R"(([^/]*)_(\d+)_assignsubmission_)", RE2::Latin1};
  if (std::string name, id; RE2::PartialMatch(path, moodleFolder, &name, &id))
    return ofMoodleFolder(name, id);

  StudentSet byName;
  StudentSet byId;
  for (const std::filesystem::path& part : std::filesystem::path{path}) {
    byName.merge(namedIn(part.string()));
    byId.merge(withId(part.string()));
    byId.merge(withId(part.stem().string()));
  }
  const StudentSet students =
      narrowedBy({byName, byId, sheet == nullptr ? StudentSet{} : signatoriesOf(*sheet),
                  withIdAmongWords(std::filesystem::path{path}.stem().string())});
  if (students.empty()) return {{}, say::fileHasNoOwner()};
  if (students.size() == 1) return {students};
  return {{},
          say::fileHasTwoOwners(roster_.students()[*students.begin()].id,
                                roster_.students()[*students.rbegin()].id)};
}

OwnerFinder::Owners OwnerFinder::ofMoodleFolder(const std::string& name,
                                                const std::string& id) const {
  const std::vector<std::string> words = sortedWordsOf(name);
  const bool isGroup = !words.empty() && groups_.contains(words);
  return isGroup ? Owners{groups_.at(words)} : findParticipant({id, name});
}

StudentSet OwnerFinder::signatoriesOf(const AnswerSheet& sheet) const {
  return narrowedBy({sheet.form ? withId(sheet.form->studentId) : StudentSet{},
                     namedIn(sheet.signature), withIdAmongWords(sheet.signature)});
}

OwnerFinder::Owners OwnerFinder::findParticipant(const Student& participant) const {
  // Unless the roster is Moodle's, one of its ids may equal the participant number by chance.
  std::vector clues{namedIn(participant.name), withId(participant.id)};
  if (roster_.isMoodle()) std::swap(clues[0], clues[1]);
  const StudentSet students = narrowedBy(clues);
  if (students.size() != 1) return {{}, say::folderHasNoOwner(participant.name, participant.id)};
  const std::vector<std::string> words = sortedWordsOf(participant.name);
  const bool isAnonymous = names_[*students.begin()].empty() || words.empty() ||
                           words == std::vector<std::string>{"participant"};
  if (words == names_[*students.begin()] || (isAnonymous && roster_.isMoodle())) return {students};
  return {students, say::folderHasOtherName(participant.name)};
}

StudentSet OwnerFinder::withId(const std::string& id) const {
  StudentSet students;
  if (id.empty()) return students;
  for (auto [entry, end] = ids_.equal_range(keyOfId(id)); entry != end; ++entry) {
    if (roster_.students()[entry->second].id == id) return {entry->second};
    students.insert(entry->second);
  }
  return students;
}

StudentSet OwnerFinder::namedIn(const std::string& text) const {
  const std::vector<std::string> words = sortedWordsOf(text);
  StudentSet students;
  for (std::size_t student = 0; student < names_.size(); ++student) {
    if (!names_[student].empty() && std::ranges::includes(words, names_[student]))
      students.insert(student);
  }
  const StudentSet all = students;
  std::erase_if(students, [&](std::size_t student) {
    return std::ranges::any_of(all, [&](std::size_t other) {
      return names_[other].size() > names_[student].size() &&
             std::ranges::includes(names_[other], names_[student]);
    });
  });
  return students;
}

StudentSet OwnerFinder::withIdAmongWords(const std::string& text) const {
  StudentSet students;
  for (const std::string& word : detail::foldedWordsOf(text)) students.merge(withId(word));
  return students;
}

std::string withMoodleFolderApart(std::string path) {
  static const RE2 joined{R"((_\d+_assignsubmission_[a-z]+_)([^/]))", RE2::Latin1};
  RE2::Replace(&path, joined, R"(\1/\2)");
  return path;
}

}  // namespace slr::papers
