#pragma once

#include "papers/paper.hpp"

namespace slr::papers {

/// How the reader of a paper reaches its surroundings.
struct PaperReading {
  /// For the grammars that are written in the paper.
  ReadOptions options{};
  /// Reads the grammar that `file` names. An Error that it throws is reported at that key.
  std::function<GrammarFile(const std::string& name)> readFile{};
  /// Called as soon as the paper's language is known, so that errors can be reported in it.
  std::function<void(Language)> noteLanguage = [](Language /*language*/) {};
  std::function<void(const Diagnostic&)> tell = [](const Diagnostic& /*diagnostic*/) {};
};

/// Reads a paper's TOML text. Where the grammar is given, it checks that each question has a right
/// answer, and chooses the missing words. Throws ReadError.
Paper readPaper(std::string_view text, const PaperReading& reading);

}  // namespace slr::papers
