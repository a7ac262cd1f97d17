#pragma once

#include "reader/course/passes.hpp"

namespace slr::detail::course {

/// Decides which words of a file are several symbols. `aSb` is, if S is a head; `ab` is only if
/// some other word shows that the file glues its letters; `PLUS` and `Number` are not.
class WordCutter {
 public:
  /// `known` are the names that are never cut: the declared ones, and the heads.
  WordCutter(const std::vector<WrittenRule>& rules, const Heads& heads,
             const std::unordered_set<std::string>& known);

  /// `amongOthers` says that blanks part the word from other symbols of its alternative.
  [[nodiscard]] std::vector<std::string> cut(const std::string& word, bool amongOthers) const;
  /// Whether a word that is left whole has a one-letter head in it, and may be meant otherwise.
  [[nodiscard]] bool isDoubtful(const std::string& word) const;

 private:
  /// A letter with its primes, or a head such as S1; or else the small letters between two such.
  struct Part {
    enum class Kind { Head, Capital, Small };

    Kind kind;
    std::u32string text;
  };
  enum class Shape { Plain, Heads, Capitals, Mixed, Wordlike };

  [[nodiscard]] bool isWhole(const std::string& word) const;
  [[nodiscard]] std::vector<Part> partsOf(const std::string& word) const;
  [[nodiscard]] Shape shapeOf(const std::string& word) const;
  void cutSmall(std::u32string_view letters, std::vector<std::string>& names) const;

  const Heads& heads_;
  const std::unordered_set<std::string>& known_;
  bool isSpaced_ = false;
  bool gluesLetters_ = false;
};

/// Whether a word is a common name of a token, such as `id` or `ELSE`.
bool isUsualTokenName(std::string_view word);

}  // namespace slr::detail::course
