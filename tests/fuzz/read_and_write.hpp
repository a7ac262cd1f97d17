#pragma once

#include <cstdlib>
#include <slr/slr.hpp>

#include "reader/grammar_writer.hpp"

/// A text is refused with an Error, or gives a grammar that can be written. Each message has a
/// form in each language.
inline int readAndWrite(const std::uint8_t* data, std::size_t size, slr::Notation notation) {
  try {
    const slr::GrammarFile file =
        slr::readGrammar({reinterpret_cast<const char*>(data), size}, {notation});
    for (const slr::Diagnostic& diagnostic : file.diagnostics) {
      if (diagnostic.message.text(slr::Language::French).empty()) std::abort();
    }
    if (file.rulePositions.size() != file.grammar.rules().size()) std::abort();
    slr::detail::writeGrammar(file.grammar, file.patterns);
  } catch (const slr::Error& error) {
    if (error.message().text(slr::Language::French).empty()) std::abort();
  }
  return 0;
}
