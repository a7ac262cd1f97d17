#include "papers/answers/answer_sheet.hpp"

#include "text/lines.hpp"
#include "text/unicode/characters.hpp"
#include "wording/paper.hpp"

namespace slr::papers {

std::vector<std::string> AnswerSheet::textUnder(QuestionId id) const {
  std::vector<std::string> texts;
  auto line = lines.begin();
  for (const std::string_view whole : detail::splitLines(text)) {
    std::string content = detail::withoutBlanksAround(whole);
    if (line->owner == id && !line->isOnlyHeading && !content.empty() &&
        (form || !content.starts_with("//")))
      texts.push_back(std::move(content));
    ++line;
  }
  return texts;
}

AnswerSheet readAnswers(std::string_view text) {
  if (text.starts_with('{') &&
      text.find(fmt::format("\"{}\"", answerFileKey)) != std::string_view::npos)
    return readAnswerFile(text);
  if (text.find(fmt::format("id=\"{}\"", formElementId)) != std::string_view::npos)
    throw Error{say::fileIsTheForm()};
  return readTypedSheet(text);
}

}  // namespace slr::papers
