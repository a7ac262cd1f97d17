#include "support/support.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <fstream>
#include <sstream>

namespace slr::test {

std::string textOf(const Grammar& grammar) {
  std::string text;
  const Rule* previous = nullptr;
  for (const Rule& rule : grammar.rules()) {
    text += previous != nullptr && previous->lhs() == rule.lhs()
                ? " |"
                : (text.empty() ? "" : "; ") + rule.lhs().name() + " ->";
    for (const Symbol& symbol : rule.rhs())
      text += fmt::format(
          fmt::runtime(symbol.name().find(' ') == std::string::npos ? " {}" : " <{}>"), symbol);
    if (rule.rhs().empty()) text += " ε";
    previous = &rule;
  }
  return text;
}

void forRandomGrammars(int count, const std::function<void(const Grammar&)>& check,
                       bool withPrecedence) {
  std::mt19937 random{2024};
  for (int round = 0; round < (isSlowBuild ? count / 5 : count) && !testing::Test::HasFailure();
       ++round) {
    const Grammar plain = lab::randomGrammar(random);
    std::vector<PrecedenceLevel> levels;
    for (const TerminalSymbol& terminal : withPrecedence ? plain.terminals() : Word{}) {
      if (random() % 4 == 0) continue;
      if (levels.empty() || random() % 3 > 0)
        levels.push_back({static_cast<Associativity>(random() % 4), {}});
      levels[random() % levels.size()].terminals.push_back(terminal);
    }
    std::erase_if(levels, [](const PrecedenceLevel& level) { return level.terminals.empty(); });
    SCOPED_TRACE(textOf(plain));
    check(Grammar{plain.startSymbol(), plain.rules(), Precedence{levels}});
  }
}

std::set<Word> sentencesOf(const Grammar& grammar, std::size_t length) {
  std::map<Symbol, std::set<Word>> words;
  for (const TerminalSymbol& terminal : grammar.terminals()) words[terminal] = {{terminal}};
  const auto extended = [&](const std::set<Word>& starts, const Symbol& symbol) {
    std::set<Word> longer;
    for (const Word& start : starts) {
      for (const Word& end : words[symbol]) {
        if (start.size() + end.size() > length) continue;
        Word word = start;
        word.insert(word.end(), end.begin(), end.end());
        longer.insert(word);
      }
    }
    return longer;
  };
  for (bool grew = true; std::exchange(grew, false);) {
    for (const Rule& rule : grammar.rules()) {
      std::set<Word> found{Word{}};
      for (const Symbol& symbol : rule.rhs()) found = extended(found, symbol);
      for (const Word& word : found) grew = words[rule.lhs()].insert(word).second || grew;
    }
  }
  return words[grammar.startSymbol()];
}

std::vector<Word> allWords(const Grammar& grammar, std::size_t length) {
  std::vector<Word> words{Word{}};
  for (std::size_t next = 0; next < words.size() && words[next].size() < length; ++next) {
    for (const TerminalSymbol& terminal : grammar.terminals()) {
      words.push_back(words[next]);
      words.back().push_back(terminal);
    }
  }
  return words;
}

std::string contentsOf(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream{path, std::ios::binary}.rdbuf();
  return text.str();
}

Workspace::Workspace() {
  std::string name = (std::filesystem::temp_directory_path() / "slr test XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error{"no temporary folder"};
  path_ = name;
}

Workspace::~Workspace() {
  std::error_code ignored;
  remove_all(path_, ignored);
}

void Workspace::write(const std::string& name, std::string_view text) const {
  std::ofstream{path_ / name, std::ios::binary} << text;
}

Workspace::Outcome Workspace::run(const std::string& command) const {
  write(".command", "export PATH='" SLR_BUILD "':'" SLR_BUILD
                    "/examples':$PATH XDG_CACHE_HOME=$PWD/.cache LC_ALL=C.UTF-8\n"
                    "ln -sfn '" SLR_SOURCE "/examples' .examples; E=.examples; set -o pipefail\n" +
                        command);
  const int status = std::system(
      fmt::format("cd '{}' && bash .command </dev/null >.out 2>.err", path_.string()).c_str());
  return {WEXITSTATUS(status), read(".out"), read(".err")};
}

}  // namespace slr::test
