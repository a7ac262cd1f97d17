#pragma once

#include <slr/parser/parsing_exception.hpp>

#include "report/model/text.hpp"

namespace slr::report {

enum class Severity { Note, Warning, Error };

/// `place: error: message`.
Text headline(std::string_view place, Severity severity, const Text& message, const Voice& voice);
/// `file:line:column`.
std::string placeOf(std::string_view file, Position position);

/// A line of a file, cut down to what is near the position, and a caret under that. None for an
/// empty line.
std::vector<Text> excerpt(std::string_view line, Position position);

/// What was found and what was expected.
Text describe(const SyntaxError& error, const Voice& voice);
/// The repair of an error that has one.
Text describeRepair(const SyntaxError& error, const Voice& voice);

}  // namespace slr::report
