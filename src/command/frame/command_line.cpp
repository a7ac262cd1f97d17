#include "command/frame/command_line.hpp"

#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <algorithm>

#include "command/frame/help.hpp"

namespace slr::command {

namespace {

// CLI11 gives a special meaning to `[a,b]`, `++` and `-a+b`, which are valid words to parse. Such
// an argument is prefixed with this character, so that CLI11 passes it on unchanged.
constexpr char literalMark = '\x01';

bool looksLikeOption(const std::string& word) {
  const std::size_t end = std::min(word.size(), word.find('='));
  if (word == "-h" || word == "-o" || word == "--ll1") return true;
  return word.starts_with("--") && end > 2 &&
         word.find_first_not_of("-abcdefghijklmnopqrstuvwxyz") >= end;
}

/// Returns the arguments in reverse order, as CLI11 expects them.
std::vector<std::string> marked(const std::vector<std::string>& words) {
  std::vector<std::string> result;
  bool optionsEnded = false;
  for (const std::string& word : words) {
    if (word == "--" && !std::exchange(optionsEnded, true)) continue;
    const bool isPlain = !word.empty() && word.find_first_of("-[+\x01") != 0;
    result.push_back(!optionsEnded && (isPlain || looksLikeOption(word)) ? word
                                                                         : literalMark + word);
  }
  return {result.rbegin(), result.rend()};
}

std::string unmarked(const std::string& word) {
  return word.starts_with(literalMark) ? word.substr(1) : word;
}

void checkLanguage(const std::string& name) {
  if (name != "en" && name != "fr") throw Error{say::notAChoice("--lang", name, "en, fr")};
}

void addTo(CLI::App& app, const Option& option) {
  if (option.kind == Option::Kind::Flag) {
    app.add_flag_callback(option.name, [take = option.take] { take(""); });
    return;
  }
  const auto takeAll = [take = option.take](const CLI::results_t& values) {
    for (const std::string& value : values) take(unmarked(value));
    return true;
  };
  CLI::Option& added = *app.add_option(option.name, takeAll, "");
  // Because this operand is required, a list that comes before it leaves the last argument to it.
  if (option.kind == Option::Kind::RequiredValue && option.isOperand()) added.required();
  if (option.kind != Option::Kind::List) return;
  added.take_all();
  added.expected(option.isOperand() ? 0 : 1, -1)->allow_extra_args();
}

std::string commandsOf(const CLI::App& app) {
  std::vector<std::string> names;
  for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
  return fmt::format("{}", fmt::join(names, ", "));
}

/// The entries, as CLI11's tree of subcommands.
class CommandLine {
 public:
  explicit CommandLine(const std::vector<Entry>& entries) : entries_{entries} {
    root_.set_version_flag("--version", "slr " SLR_VERSION);
    root_.require_subcommand(0, 1)->allow_extras();
    add(root_, program_);
    for (const Entry& entry : entries) {
      const std::size_t blank = entry.name.find(' ');
      CLI::App& parent =
          blank == std::string::npos ? root_ : *root_.get_subcommand(entry.name.substr(0, blank));
      add(*parent.add_subcommand(entry.name.substr(blank + 1)), entry);
    }
  }

  Request read(const std::vector<std::string>& arguments, const report::Voice& voice) {
    try {
      root_.parse(marked(arguments));
    } catch (const CLI::CallForVersion& version) {
      return {.help = std::string{version.what()} + "\n"};
    } catch (const CLI::Success&) {
      const Level& level = levels_.at(&chosen());
      return {.help = helpOf(*level.entry, level.options, entries_, voice.language())};
    } catch (const CLI::ArgumentMismatch& error) {
      const std::string_view text = error.what();
      throw Error{say::takesOneValue(text.substr(0, text.find_first_of(": ")))};
    } catch (const CLI::RequiredError&) {
      // The missing operand is reported below, in the user's language.
    } catch (const CLI::ParseError& error) {
      throw Error{say::badUsage(error.what())};
    }
    refuseExtras();
    const Level& level = levels_.at(&chosen());
    if (level.entry == &program_) throw Error{say::commandMissing()};
    if (!level.entry->command)
      throw Error{say::subcommandMissing(level.entry->name, commandsOf(chosen()))};
    for (const Option& option : level.options) {
      if (option.kind == Option::Kind::RequiredValue && chosen().count(option.name) == 0)
        throw Error{say::operandMissing(option.name)};
    }
    return {level.entry->command.get()};
  }

 private:
  struct Level {
    const Entry* entry;
    Options options;
  };

  void add(CLI::App& app, const Entry& entry) {
    Options options{{Option::Kind::Value, "--lang", "en|fr", &say::helpLang, checkLanguage}};
    if (entry.command) entry.command->declare(options);
    for (const Option& option : options) addTo(app, option);
    levels_.emplace(&app, Level{&entry, std::move(options)});
  }

  [[nodiscard]] const CLI::App& chosen() const {
    const CLI::App* app = &root_;
    while (!app->get_subcommands().empty()) app = app->get_subcommands().front();
    return *app;
  }

  void refuseExtras() const {
    const std::vector<std::string> extras = root_.remaining(true);
    if (extras.empty()) return;
    const std::string word = unmarked(extras.front());
    if (!root_.get_subcommands().empty() || word.starts_with('-'))
      throw Error{say::unexpectedArgument(word)};
    throw Error{say::noSuchCommand(word, commandsOf(root_))};
  }

  const std::vector<Entry>& entries_;
  const Entry program_{"", &say::helpSlr, &say::examplesSlr, nullptr};
  CLI::App root_;
  std::map<const CLI::App*, Level> levels_;
};

}  // namespace

std::optional<Language> languageOf(const std::vector<std::string>& arguments) {
  const auto end = std::find(arguments.begin(), arguments.end(), "--");
  std::optional<Language> language;
  for (auto word = arguments.begin(); word != end; ++word) {
    if (*word == "--lang=fr" || (*word == "--lang" && word + 1 != end && word[1] == "fr"))
      return Language::French;
    if (word->starts_with("--lang")) language = Language::English;
  }
  return language;
}

Request readCommandLine(const std::vector<std::string>& arguments,
                        const std::vector<Entry>& entries, const report::Voice& voice) {
  return CommandLine{entries}.read(arguments, voice);
}

}  // namespace slr::command
