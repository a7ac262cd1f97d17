#pragma once

#include <slr/reader/grammar_reader.hpp>

namespace slr::detail {

/// A grammar in the course notation, such that it reads back the same. Its names must be such as
/// the readers make.
std::string writeGrammar(const Grammar& grammar, const std::vector<TokenPattern>& patterns = {});

/// A precedence line, to add to a file in its own notation.
std::string writeLevel(const PrecedenceLevel& level, const GrammarFile& file);

/// A terminal between quotes, as both notations read it.
std::string quotedName(std::string_view name);

}  // namespace slr::detail
