#include "lab/checker.hpp"

#include <fmt/ranges.h>

#include <sstream>
#include <thread>

#include "platform/process.hpp"
#include "wording/command.hpp"

namespace slr::app {

namespace fs = std::filesystem;
using State = Outcome::State;

namespace {

std::string jobs() { return std::to_string(std::max(2U, std::thread::hardware_concurrency())); }

/// The first of a compiler's lines that matter, with the paths of the student's own files.
std::string firstErrors(const std::string& output, const std::string& copies) {
  constexpr std::size_t mostLines = 14;
  constexpr std::size_t longestLine = 300;
  std::istringstream lines{output};
  std::string kept;
  std::size_t count = 0;
  for (std::string line; count < mostLines && std::getline(lines, line);) {
    const auto has = [&](std::string_view text) { return line.find(text) != std::string::npos; };
    const bool isTheBuilds = line.starts_with("[") || line.starts_with("FAILED") ||
                             line.starts_with("ninja") || has("make[") || has("make:") ||
                             has(" -o ");
    if (isTheBuilds || (count == 0 && !has("error") && !has("undefined") &&
                        !has("multiple definition") && !has("required from here")))
      continue;
    for (std::size_t place = line.find(copies); place != std::string::npos;
         place = line.find(copies))
      line.erase(place, copies.size());
    kept += line.substr(0, longestLine) + "\n";
    ++count;
  }
  return kept;
}

}  // namespace

Checker::Checker(const Kit& kit, const fs::path& labFolder, fs::path workFolder, Language language,
                 std::uint32_t seed)
    : kit_{kit}, work_{std::move(workFolder)}, language_{language}, seed_{seed} {
  // The copies under it are replaced and removed freely, so it must hold nothing of the user's.
  if (exists(work_) && !fs::is_empty(work_) && !exists(work_ / "slr-checker.lock"))
    throw Error{say::buildFolderInUse(work_.string())};
  create_directories(work_);
  work_ = canonical(work_);
  lock_ = lockFile(work_ / "slr-checker.lock");
  copyTasks(labFolder / "tasks");
  configure();
}

// The build works on copies that change only when the contents do, since a file's date can lie:
// a student restores an old version, or a teacher marks one folder after another.
void Checker::copyTasks(const fs::path& from) {
  std::map<fs::path, std::string> files;
  for (const Task& task : kit_.tasks) {
    if (task.kind != Task::Kind::Final)
      files[task.file] = "#error \"" + say::taskFileMissing().text(language_) + "\"\n";
  }
  std::error_code missing;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator{from, missing}) {
    if (entry.is_regular_file())
      files[entry.path().lexically_relative(from)] = readWholeFile(entry);
  }

  const fs::path to = work_ / "tasks";
  std::vector<fs::path> stale;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator{to, missing}) {
    if (entry.is_regular_file() && !files.contains(entry.path().lexically_relative(to)))
      stale.push_back(entry);
  }
  for (const fs::path& file : stale) remove(file);
  for (const auto& [file, text] : files) {
    create_directories((to / file).parent_path());
    if (!exists(to / file) || readWholeFile(to / file) != text) replaceFile(to / file, {text});
  }
}

void Checker::configure() {
  const fs::path stamp = work_ / "configured";
  const std::string kitName = kit_.package.string() + " " SLR_VERSION;
  if (exists(stamp) && readWholeFile(stamp) == kitName) return;
  remove_all(work_ / "build");
  const bool hasNinja = runProcess({.command = {"ninja", "--version"}}).succeeded();
  const ProcessResult result = runProcess(
      {.command = {"cmake", "-G", hasNinja ? "Ninja" : "Unix Makefiles", "-S",
                   kit_.folder / "checker", "-B", work_ / "build",
                   "-Dslr_DIR=" + kit_.package.string(), "-DTASKS=" + (work_ / "tasks").string()}});
  if (!result.succeeded()) {
    std::fputs(result.output.c_str(), stderr);
    throw Error{say::labToolsMissing()};
  }
  replaceFile(stamp, {kitName});
}

std::optional<std::string> Checker::build(const std::vector<Task>& tasks) {
  std::vector<std::string> command{"cmake",      "--build", work_ / "build",
                                   "--parallel", jobs(),    "--target"};
  for (const Task& task : tasks) command.push_back("check_" + task.name);
  command.insert(command.end(), {"--", exists(work_ / "build" / "build.ninja") ? "-k0" : "-k"});
  const ProcessResult result = runProcess({.command = command});
  if (result.succeeded()) return std::nullopt;
  return firstErrors(result.output, work_.string() + "/");
}

std::map<std::string, Outcome> Checker::check(const std::vector<Task>& tasks) {
  std::map<std::string, Outcome> outcomes;
  std::vector<std::string> built;
  const std::optional<std::string> anyErrors = build(tasks);
  for (const Task& task : tasks) {
    remove(resultOf(task));
    // Only a build of its own tells whose errors they are.
    const std::optional<std::string> errors =
        anyErrors && tasks.size() > 1 ? build({task}) : anyErrors;
    if (errors) {
      outcomes.emplace(task.name, Outcome{State::Failing,
                                          say::doesNotCompile().text(language_) + "\n" + *errors});
    } else {
      built.push_back(task.name);
    }
  }
  if (built.empty()) return outcomes;

  runProcess({.command = {"cmake", "-E", "env", fmt::format("SLR_LAB_SEED={}", seed_),
                          language_ == Language::French ? "SLR_LAB_LANG=fr" : "SLR_LAB_LANG=en",
                          "ctest", "--test-dir", work_ / "build", "--parallel", jobs(), "-R",
                          fmt::format("^({})$", fmt::join(built, "|"))},
              .timeLimit = std::chrono::hours{1}});
  for (const Task& task : tasks) {
    if (!outcomes.contains(task.name)) outcomes.emplace(task.name, outcomeOf(task));
  }
  return outcomes;
}

Outcome Checker::outcomeOf(const Task& task) const {
  std::string result = exists(resultOf(task)) ? readWholeFile(resultOf(task)) : "";
  while (result.ends_with("\n\n")) result.pop_back();
  const std::size_t end = result.find('\n');
  if (end == std::string::npos) return {State::Failing, say::checksDidNotEnd().text(language_)};
  const std::string state = result.substr(0, end);
  return {state == "done"          ? State::Done
          : state == "not started" ? State::NotStarted
                                   : State::Failing,
          result.substr(end + 1)};
}

}  // namespace slr::app
