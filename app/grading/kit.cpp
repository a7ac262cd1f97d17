#include "grading/kit.hpp"

#include <nlohmann/json.hpp>
#include <sstream>

#include "system/files.hpp"
#include "system/process.hpp"
#include "wording/command.hpp"

namespace slr::app {

Kit::Kit(const std::string& program) {
  const std::filesystem::path home = programPath(program).parent_path();
  const bool isBuildFolder = exists(home / "slrConfig.cmake");
  package = isBuildFolder ? home : (home / SLR_PACKAGE_FROM_BIN).lexically_normal();
  folder = isBuildFolder ? home / "lab-kit" : (home / SLR_KIT_FROM_BIN).lexically_normal();
  if (!exists(folder / "tasks.txt")) throw Error{say::kitMissing(folder.string())};

  std::istringstream lines{readWholeFile(folder / "tasks.txt")};
  for (std::string name, kind, file; lines >> name >> kind >> file;) {
    using enum Task::Kind;
    tasks.push_back({name,
                     kind == "required"   ? Required
                     : kind == "optional" ? Optional
                                          : Final,
                     file});
  }
}

Language readMarker(const std::filesystem::path& lab) {
  const auto marker = nlohmann::json::parse(
      exists(lab / labMarker) ? readWholeFile(lab / labMarker) : "", nullptr, false);
  if (!marker.is_object()) return Language::English;
  if (marker.contains("format") && marker["format"] > labFormat)
    throw Error{say::labFromLaterRelease((lab / labMarker).string())};
  return marker.contains("lang") && marker["lang"] == "fr" ? Language::French : Language::English;
}

}  // namespace slr::app
