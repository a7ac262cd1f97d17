// Finds the headings of a typed sheet, such as `Exercise 2`, `## Exercice II`, `Q2.1:` or `2.1)`.
// The answers under them are recognised by their content, as on any sheet.

#include <re2/re2.h>

#include "papers/answers/answer_sheet.hpp"
#include "text/lines.hpp"
#include "text/numbers.hpp"
#include "text/unicode/characters.hpp"

namespace slr::papers {
namespace {

/// Punctuation, HTML tags and LaTeX commands, which may come before a heading.
constexpr std::string_view margin = R"((?:<[^<>]*>|\\[a-zA-Z]+|[^\pL\pN])*?)";
/// After its number, a heading ends, or goes on with punctuation or a capital. Otherwise it is the
/// start of a sentence, as in `Exercise 1 showed that`.
constexpr std::string_view afterNumber = R"((?:\pZ*$|\pZ*[^\pL\pN\pZ]|\pZ+[\p{Lu}\pN]))";

struct Heading {
  /// The words of the heading, in their line.
  re2::StringPiece words;
  /// As written, or 0 if the heading does not have that number.
  std::size_t exercise;
  std::size_t question;
};

std::size_t numberOf(const std::string& written) {
  constexpr std::array numerals{"I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"};
  for (std::size_t index = 0; index < numerals.size(); ++index) {
    if (written == numerals.at(index)) return index + 1;
  }
  return detail::wholeNumberIn(written).value_or(0);
}

std::optional<Heading> headingOf(std::string_view line) {
  // A small q followed by a number is the name of a state.
  static const RE2 ofQuestion{fmt::format(
      R"(^{}((?:(?i:question)|Q)[\pZ~]*(?:n[°o]\pZ*)?(?:(\d{{1,3}})[.-])?(\d{{1,3}})){})", margin,
      afterNumber)};
  static const RE2 ofExercise{fmt::format(
      R"(^{}((?i:exerci[sc]e|exo|ex\.?)[\pZ~]*(?:(?i:n[°o])\pZ*|#)?(\d{{1,3}}|[IVX]{{1,4}})){})",
      margin, afterNumber)};
  static const RE2 ofLabel{
      fmt::format(R"(^{}((\d{{1,2}})\.(\d{{1,2}}))(?:\.?$|\.?[ ):*<}}]))", margin)};
  // A single number could also start a rule or a step, so it must be alone on its line.
  static const RE2 ofNumber{R"(^[\s#*]*((\d{1,2})\))[\s*]*$)"};
  if (line.starts_with("// ")) return std::nullopt;
  const re2::StringPiece text{line.data(), line.size()};
  re2::StringPiece words;
  std::string exercise;
  std::string question;
  const bool isHeading = RE2::PartialMatch(text, ofQuestion, &words, &exercise, &question) ||
                         RE2::PartialMatch(text, ofExercise, &words, &exercise) ||
                         RE2::PartialMatch(text, ofLabel, &words, &exercise, &question) ||
                         RE2::PartialMatch(text, ofNumber, &words, &question);
  const Heading heading{words, numberOf(exercise), numberOf(question)};
  return isHeading && heading.exercise + heading.question > 0 ? std::optional{heading}
                                                              : std::nullopt;
}

/// What follows `Name:` or `Numéro d'étudiant :`.
std::optional<std::string> signatureOf(std::string_view line) {
  static const RE2 signature{fmt::format(
      R"(^{}(?i:name|nom|pr[ée]nom|student|[ée]tudiante?|id|identifiant|num[ée]ro|matricule)\b[^:=]{{0,20}}[:=](.*))",
      margin)};
  std::string value;
  if (!RE2::PartialMatch({line.data(), line.size()}, signature, &value)) return std::nullopt;
  return value;
}

class SheetDivider {
 public:
  void add(std::string line) {
    const std::optional<Heading> heading = headingOf(line);
    // In a sentence, a number such as 3.14 may start a line.
    const bool isLabel = heading && heading->exercise > 0 &&
                         detail::isDigit(static_cast<unsigned char>(heading->words[0]));
    const std::size_t current = owner_.exercise == AnswerSheet::none ? 1 : owner_.exercise + 1;
    if (heading && (!isLabel || heading->exercise == current || heading->question == 1))
      return addHeading(*heading, line);
    const bool isAtTop = sheet_.headings.empty() && sheet_.lines.size() < linesAtTop;
    const std::optional<std::string> signature = isAtTop ? signatureOf(line) : std::nullopt;
    if (signature) sheet_.signature += *signature + "\n";
    append(line, {owner_, signature.has_value()});
  }

  AnswerSheet finish() && {
    // A student may leave out the heading of the first exercise.
    for (AnswerSheet::Line& line : sheet_.lines) {
      if (line.owner.exercise == AnswerSheet::none && !hasFirstHeading_) line.owner.exercise = 0;
    }
    return std::move(sheet_);
  }

 private:
  static constexpr std::size_t linesAtTop = 15;

  void addHeading(const Heading& heading, std::string& line) {
    if (heading.exercise > 0) {
      owner_.exercise = heading.exercise - 1;
      sheet_.headings.insert({owner_.exercise, AnswerSheet::none});
    } else if (owner_.exercise == AnswerSheet::none) {
      owner_.exercise = 0;
    }
    owner_.question = heading.question > 0 ? heading.question - 1 : AnswerSheet::none;
    if (sheet_.headings.size() == 1 && owner_ == QuestionId{0, AnswerSheet::none})
      hasFirstHeading_ = true;
    sheet_.headings.insert(owner_);

    // If an answer may follow on the line, the heading and its punctuation are erased.
    const auto start = static_cast<std::size_t>(heading.words.data() - line.data());
    const std::size_t rest = line.find_first_not_of(" \t:.,;-)", start + heading.words.size());
    const bool isAlone =
        rest == std::string::npos ||
        std::ranges::none_of(detail::toCodePoints(line.substr(rest)), detail::isWordCharacter);
    if (!isAlone) line.replace(start, rest - start, rest - start, ' ');
    append(line, {owner_, true, isAlone});
  }

  void append(const std::string& text, AnswerSheet::Line line) {
    sheet_.text += text + "\n";
    sheet_.lines.push_back(line);
  }

  AnswerSheet sheet_;
  QuestionId owner_{AnswerSheet::none, AnswerSheet::none};
  /// Whether `Exercise 1` is the first heading, so that no answer comes before it.
  bool hasFirstHeading_ = false;
};

}  // namespace

AnswerSheet readTypedSheet(std::string_view text) {
  SheetDivider divider;
  for (const std::string_view line : detail::splitLines(text)) divider.add(std::string{line});
  return std::move(divider).finish();
}

}  // namespace slr::papers
