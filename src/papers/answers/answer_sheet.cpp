#include "papers/answers/answer_sheet.hpp"

#include "wording/paper.hpp"

namespace slr::papers {

bool isAnswerFile(std::string_view text) {
  return text.find(fmt::format("\"{}\"", answerFileKey)) != std::string_view::npos;
}

bool isForm(std::string_view text) {
  return text.find(fmt::format("id=\"{}\"", formElementId)) != std::string_view::npos;
}

AnswerSheet readAnswers(std::string_view text) {
  // The text is read once for each question, so this bounds the time that one student can take.
  constexpr std::size_t mostBytes = 1'000'000;
  constexpr std::ptrdiff_t mostLines = 20'000;
  if (isForm(text)) throw Error{say::fileIsTheForm()};
  if (text.size() > mostBytes || std::ranges::count(text, '\n') > mostLines)
    throw Error{say::answersAreTooLong(mostBytes, mostLines)};
  return isAnswerFile(text) ? readAnswerFile(text) : readTypedSheet(text);
}

}  // namespace slr::papers
