// A sheet is first turned into plain lines. Each reader then takes the lines that it recognises.
// The lines that are left are prose.

#include <algorithm>
#include <array>

#include "classroom/sheets/reading.hpp"
#include "classroom/sheets/terms.hpp"
#include "text/unicode/decoding.hpp"
#include "wording/sheet.hpp"

namespace slr::detail::sheet {
namespace {

constexpr std::string_view zipSignature = "PK\x03\x04";

/// Whether a line has only titles such as ACTION and GOTO, which are not worth listing as prose.
bool isTitle(Cursor cursor) {
  while (cursor.takeOneOf(U"|,;:-") || cursor.takeWord(terms::state) ||
         cursor.takeWord(terms::first) || cursor.takeWord(terms::follow) ||
         cursor.takeWord(" action actions goto partie table items articles answer reponse verdict "
                         "stack pile input entree "))
    continue;
  return cursor.atEnd();
}

void settleOtherFamily(Reading& reading) {
  Sheet& sheet = reading.sheet;
  for (Marks::Unread& other : reading.ofOtherFamily) {
    if (sheet.rows.empty() && sheet.traces.empty())
      sheet.unread.push_back(std::move(other));
    else
      sheet.remarks.push_back(say::otherFamilyNotMarked(other.position.line));
  }
}

}  // namespace

std::optional<std::string_view> documentFormatOf(std::string_view bytes) {
  if (!bytes.starts_with(zipSignature)) return std::nullopt;
  if (bytes.find("word/document") != std::string_view::npos) return "docx";
  if (bytes.find("opendocument.text") != std::string_view::npos) return "odt";
  return std::nullopt;
}

std::string textOfSheet(std::string_view bytes, const std::optional<std::string>& encoding) {
  const auto startsWithOneOf = [&](std::initializer_list<std::string_view> signatures) {
    return std::ranges::any_of(signatures, [&](auto start) { return bytes.starts_with(start); });
  };
  const bool isPicture = startsWithOneOf({"\x89PNG", "\xFF\xD8\xFF", "GIF8", "RIFF"}) ||
                         bytes.substr(0, 8).ends_with("ftyp");
  if (documentFormatOf(bytes)) throw Error{say::sheetNeedsPandoc()};
  if (isPicture || bytes.starts_with("%PDF")) throw Error{say::sheetIsPicture()};
  if (startsWithOneOf({zipSignature, "\xD0\xCF\x11\xE0", "{\\rtf"}))
    throw Error{say::sheetIsNotText()};
  return composed((encoding ? decode(convertedToUtf8(bytes, *encoding)) : decode(bytes)).text);
}

Sheet readSheet(std::string_view text, const Expectation& expectation) {
  Reading reading{text, expectation};
  for (const auto read :
       {readFormFields, readTables, readTraces, readNamedCells, readSets, readItems, readTrees,
        readDerivations, readRewrittenGrammar, readRuleLists, readVerdicts, refuseStrayRows})
    read(reading);
  settleOtherFamily(reading);
  for (std::size_t index = 0; index < reading.size(); ++index) {
    if (reading.isProse(index) && !isTitle(reading.cursorAt(index)))
      reading.sheet.proseLines.push_back(reading.line(index).number());
  }
  std::ranges::stable_sort(reading.sheet.unread, {}, &Marks::Unread::position);
  return std::move(reading.sheet);
}

}  // namespace slr::detail::sheet
