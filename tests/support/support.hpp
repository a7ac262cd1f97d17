#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <slr/slr.hpp>

#include "checks/grammars.hpp"

namespace slr::test {

using lab::grammarOf;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::ThrowsMessage;

#ifdef SLR_SANITIZED
inline constexpr bool isSanitized = true;
#else
inline constexpr bool isSanitized = false;
#endif

#ifdef NDEBUG
inline constexpr bool isSlowBuild = isSanitized;
#else
inline constexpr bool isSlowBuild = true;
#endif

inline constexpr std::array lrMethods{Method::LR0, Method::SLR, Method::LALR, Method::LR1};

/// "S -> a S | ε; A -> b", as grammarOf reads it. A name with a blank is in brackets.
std::string textOf(const Grammar& grammar);

/// Seeded random grammars, useless symbols and all; fewer in a slow build. `withPrecedence` gives
/// most terminals a level.
void forRandomGrammars(int count, const std::function<void(const Grammar&)>& check,
                       bool withPrecedence = false);

using Word = std::vector<TerminalSymbol>;
/// Every sentence of at most `length` terminals, by brute force.
std::set<Word> sentencesOf(const Grammar& grammar, std::size_t length);
/// Every sequence of at most `length` of the grammar's terminals.
std::vector<Word> allWords(const Grammar& grammar, std::size_t length);
inline std::string spelled(const Word& word) { return fmt::format("{}", fmt::join(word, " ")); }

std::string contentsOf(const std::filesystem::path& path);

/// A new folder, in which commands run with the project's programs on their PATH and its examples
/// in $E. It is removed afterwards.
class Workspace {
 public:
  struct Outcome {
    int status;
    std::string out;
    std::string err;
  };

  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  void write(const std::string& name, std::string_view text) const;
  [[nodiscard]] std::string read(const std::string& name) const { return contentsOf(path_ / name); }
  [[nodiscard]] bool has(const std::string& name) const { return exists(path_ / name); }
  /// Runs a command line in bash.
  [[nodiscard]] Outcome run(const std::string& command) const;

 private:
  std::filesystem::path path_;
};

}  // namespace slr::test
