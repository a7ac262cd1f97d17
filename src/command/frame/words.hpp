#pragma once

#include "report/results/subject.hpp"
#include "runtime/traces/parse_word.hpp"

namespace slr::command {

using WordParse = std::function<detail::Parse(std::string_view, const detail::ParseRequest&)>;

/// Converts a command-line argument to a word: the course's final `$` is removed, and `ε` alone is
/// the empty word.
std::string asWord(std::string argument, const report::Subject& subject, const WordParse& parse);

/// The grammar symbols named in a text, with or without spaces between them. `ε` is skipped. Throws
/// Error for any other text.
std::vector<Symbol> symbolsNamedIn(std::string_view text, const Grammar& grammar);

}  // namespace slr::command
