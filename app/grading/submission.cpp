#include "grading/submission.hpp"

#include <algorithm>
#include <functional>

#include "system/files.hpp"
#include "wording/command.hpp"

namespace slr::app {

namespace fs = std::filesystem;

namespace {

std::size_t countTasks(const fs::path& folder, const Kit& kit) {
  return static_cast<std::size_t>(std::ranges::count_if(kit.tasks, [&](const Task& task) {
    std::error_code unknown;
    return is_regular_file(folder / task.file, unknown);
  }));
}

/// A lab folder is recognised by its task files, even if its marker file is missing.
bool isLab(const fs::path& folder, const Kit& kit) { return countTasks(folder / "tasks", kit) > 0; }

bool hasMarker(const fs::path& folder) { return exists(folder / labMarker); }

}  // namespace

std::vector<fs::directory_entry> entriesUnder(const fs::path& folder) {
  constexpr int deepest = 8;
  std::vector<fs::directory_entry> entries;
  std::error_code failure;
  for (fs::recursive_directory_iterator next{folder, fs::directory_options::skip_permission_denied,
                                             failure};
       !failure && next != fs::recursive_directory_iterator{}; next.increment(failure)) {
    const std::string name = next->path().filename().string();
    std::error_code unknown;
    const bool isLitter = name.starts_with('.') || name == "__MACOSX" ||
                          exists(next->path() / "CMakeCache.txt", unknown) ||
                          exists(next->path() / workMarker, unknown);
    if (isLitter || next.depth() == deepest) next.disable_recursion_pending();
    if (!isLitter) entries.push_back(*next);
  }
  std::ranges::sort(entries);
  return entries;
}

std::map<fs::path, std::string> Submission::readFiles() const {
  std::map<fs::path, std::string> files;
  for (const fs::directory_entry& entry : entriesUnder(tasks)) {
    std::error_code unknown;
    if (entry.is_regular_file(unknown) && entry.file_size(unknown) <= largestTaskFile)
      files[entry.path().lexically_relative(tasks)] = readWholeFile(entry);
  }
  return files;
}

Submission findSubmission(const fs::path& folder, const Kit& kit,
                          const std::optional<std::string>& name) {
  const fs::path top = weakly_canonical(absolute(folder));
  if (isLab(top, kit)) return {top, top / "tasks"};

  std::vector<fs::path> best{top};
  std::size_t most = countTasks(top, kit);
  bool hasArchive = false;
  for (const fs::directory_entry& entry : entriesUnder(top)) {
    const fs::path extension = entry.path().extension();
    hasArchive = hasArchive || extension == ".zip" || extension == ".gz" || extension == ".rar" ||
                 extension == ".7z";
    const std::size_t count = countTasks(entry, kit);
    if (count > most) best.clear();
    if (count >= most) best.push_back(entry);
    most = std::max(most, count);
  }
  if (most == 0 && hasMarker(top)) return {top, top / "tasks"};
  if (most == 0)
    throw Error{
        (hasArchive ? say::onlyAnArchive : say::noTaskFiles)(name.value_or(folder.string()))};
  const auto isTasks = [](const fs::path& path) { return path.filename() == "tasks"; };
  if (std::ranges::any_of(best, isTasks)) std::erase_if(best, std::not_fn(isTasks));
  if (best.size() > 1)
    throw Error{say::twoLabs(best[0].lexically_relative(top).string(),
                             best[1].lexically_relative(top).string())};
  return {isTasks(best[0]) ? best[0].parent_path() : best[0], best[0]};
}

Submission findOwnLab(const Kit& kit) {
  for (fs::path folder = fs::current_path();; folder = folder.parent_path()) {
    if (hasMarker(folder) || isLab(folder, kit)) return {folder, folder / "tasks"};
    if (folder == folder.parent_path()) break;
  }
  if (countTasks(fs::current_path(), kit) == 0) throw Error{say::notALab(".")};
  return {fs::current_path(), fs::current_path()};
}

}  // namespace slr::app
