#include "grading/gradescope.hpp"

#include <nlohmann/json.hpp>

#include "wording/command.hpp"

namespace slr::app {
namespace {

/// What a student's code prints need not be UTF-8.
std::string textOfJson(const nlohmann::json& value) {
  return value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace

std::string gradescopeResults(const Board& board, Language language) {
  nlohmann::json tests = nlohmann::json::array();
  for (const Mark& mark : board.marks) {
    const bool hasFailed = mark.outcome.state == Outcome::State::Failing;
    const bool waits =
        mark.task.kind == Task::Kind::Final && mark.outcome.state == Outcome::State::NotStarted;
    const detail::Phrase& state = mark.isDone() ? say::taskDone
                                  : hasFailed   ? say::taskFailing
                                  : waits       ? say::taskFinal
                                                : say::taskNotStarted;
    tests.push_back({{"name", mark.task.name},
                     {"score", mark.score()},
                     {"max_score", mark.weight},
                     {"status", mark.isDone() ? "passed" : "failed"},
                     {"output", state().text(language) + "\n" + mark.outcome.details},
                     {"output_format", "text"}});
  }
  return textOfJson({{"score", board.score()}, {"tests", tests}});
}

std::string gradescopeRefusal(const std::string& cause, Language language) {
  // Without a format, Gradescope would take the text for HTML.
  return textOfJson({{"score", 0},
                     {"output", say::uploadNotChecked(cause).text(language)},
                     {"output_format", "text"},
                     {"tests", nlohmann::json::array()}});
}

std::string GraderSettings::toJson() const {
  nlohmann::json json{
      {"seed", scheme.seed}, {"all", scheme.withOptional}, {"weights", scheme.weights}};
  if (language) json["lang"] = language == Language::French ? "fr" : "en";
  return json.dump(2) + "\n";
}

GraderSettings GraderSettings::fromJson(const std::string& text) {
  const auto json = nlohmann::json::parse(text);
  GraderSettings settings{{.withOptional = json.at("all").get<bool>(),
                           .seed = json.at("seed").get<std::uint32_t>(),
                           .weights = json.at("weights").get<std::map<std::string, double>>()},
                          std::nullopt};
  if (json.contains("lang"))
    settings.language = json["lang"] == "fr" ? Language::French : Language::English;
  return settings;
}

}  // namespace slr::app
