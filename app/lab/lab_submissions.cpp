#include "lab/lab_submissions.hpp"

#include <algorithm>
#include <fstream>

#include "class/hand_ins.hpp"
#include "text/unicode/characters.hpp"
#include "wording/command.hpp"

namespace slr::app {

namespace fs = std::filesystem;

namespace {

/// Whether a file looks like that of a task under another name, such as `01_shift (1).cpp` or
/// `Shift.cpp`.
bool isMisnamed(const fs::path& file, const Task& task, const Kit& kit) {
  const std::vector<std::string> words = detail::foldedWordsOf(file.filename().string());
  std::vector<std::string> wanted = detail::foldedWordsOf(fs::path{task.file}.stem().string());
  const bool hasItsNumber = !words.empty() && words.front() == wanted.front();
  wanted.erase(wanted.begin());
  const bool hasItsName = !words.empty() && std::ranges::equal(words.begin(), words.end() - 1,
                                                               wanted.begin(), wanted.end());
  return (hasItsNumber || hasItsName) &&
         std::ranges::count(kit.tasks, file.filename().string(), &Task::file) == 0;
}

std::vector<Message> remarksOnMissingFiles(const fs::path& folder, const Kit& kit,
                                           const std::vector<Task>& tasks) {
  const std::vector<fs::directory_entry> files = entriesUnder(folder);
  std::vector<Message> remarks;
  std::string missing;
  std::size_t count = 0;
  for (const Task& task : tasks) {
    if (task.kind == Task::Kind::Final || exists(folder / task.file)) continue;
    const auto other = std::ranges::find_if(files, [&](const fs::directory_entry& file) {
      return file.is_regular_file() && isMisnamed(file, task, kit);
    });
    if (other != files.end())
      remarks.push_back(say::taskFileIsMisnamed(task.file, other->path().filename().string()));
    else
      missing += (count++ == 0 ? "" : ", ") + task.file;
  }
  if (count > 0) remarks.push_back(say::taskFilesAreMissing(count, missing));
  return remarks;
}

}  // namespace

LabSubmissions::LabSubmissions(const std::string& source) {
  std::multimap<fs::path, Message> failures;
  const fs::path folder = isZipFile(source) && fs::is_regular_file(source)
                              ? unpack(source, failures)
                              : fs::path{source};
  if (failures.contains(".")) throw Error{failures.find(".")->second};
  // Plain files are listed too, so that every student gets a row.
  std::error_code missing;
  for (const auto& entry : fs::directory_iterator{folder, missing}) {
    const std::string name = entry.path().filename().string();
    const bool isOwn =
        entry.path().extension() == ".csv" || exists(entry.path() / workMarker, missing);
    if (!name.starts_with('.') && name != "__MACOSX" && !isOwn) entries_.push_back({name, entry});
  }
  if (entries_.empty()) throw Error{say::noSubmissions(source)};
  std::ranges::sort(entries_, {}, &Entry::path);
  for (const auto& [file, cause] : failures) {
    const auto owner = std::ranges::find(entries_, file.begin()->string(), &Entry::name);
    if (owner != entries_.end()) owner->remarks.push_back(cause);
  }
}

Submission LabSubmissions::open(Entry& entry, const Kit& kit, const std::vector<Task>& tasks) {
  fs::path folder = entry.path;
  const std::string shown =
      folder.string().starts_with(temporary_.path().string()) ? entry.name : folder.string();
  const std::vector<fs::directory_entry> files = entriesUnder(folder);
  const auto isTaskFile = [&](const fs::path& file) {
    return std::ranges::count(kit.tasks, file.filename().string(), &Task::file) > 0;
  };
  if (isZipFile(folder) ||
      (std::ranges::any_of(files, isZipFile) && std::ranges::none_of(files, isTaskFile))) {
    std::multimap<fs::path, Message> failures;
    folder = unpack(folder, failures);
    for (const auto& [file, cause] : failures) entry.remarks.push_back(cause);
  }
  if (!is_directory(folder)) throw Error{say::isNoFolder()};
  const Submission submission = findSubmission(folder, kit, shown);
  std::ranges::copy(remarksOnMissingFiles(submission.tasks, kit, tasks),
                    std::back_inserter(entry.remarks));
  return submission;
}

fs::path LabSubmissions::unpack(const fs::path& source,
                                std::multimap<fs::path, Message>& failures) {
  const fs::path folder = temporary_.path() / std::to_string(unpacked_++);
  create_directory(folder);
  const auto placeFor = [&](const std::string& path) {
    const fs::path file = folder / fs::path{path}.lexically_relative(source);
    std::error_code reportedByWrite;
    create_directories(file.parent_path(), reportedByWrite);
    return file;
  };
  visitHandIns(source,
               {[&](const std::string& path, const std::string& bytes) {
                  if (!(std::ofstream{placeFor(path), std::ios::binary} << bytes << std::flush))
                    throwWriteError(path);
                },
                [&](const std::string& path, const Message& cause) {
                  // A file that is too large is a program or a picture, which the checks do not
                  // need.
                  if (isZipFile(path) || fs::path{path}.extension() == ".cpp")
                    failures.emplace(placeFor(path).lexically_relative(folder), cause);
                },
                largestTaskFile});
  return folder;
}

}  // namespace slr::app
