#include "report/pages/mark_page.hpp"

#include <algorithm>
#include <cmath>

#include "builder/method_traits.hpp"
#include "classroom/questions/question.hpp"
#include "report/json/object_writer.hpp"

namespace slr::report {
namespace {

Text titleOf(const Voice& voice, SheetPart part) {
  return voice(*detail::sheet::namesOf(part).title);
}
std::string keyOfPart(SheetPart part) { return std::string{detail::sheet::namesOf(part).key}; }

std::size_t countConsequences(const Marks& marks) {
  return static_cast<std::size_t>(
      std::ranges::count(marks.mistakes, true, &Mistake::isConsequence));
}

/// What a mistake is about. It is empty for a step, or for a whole part.
Text placeOfMistake(const Voice& voice, const Mistake& mistake) {
  const Text symbol = code(mistake.symbol);
  const bool isOfItems = mistake.part == SheetPart::Items;
  if (mistake.state.empty() && mistake.symbol.empty()) return {};
  if (mistake.part == SheetPart::First) return voice(say::firstOf, symbol);
  if (mistake.part == SheetPart::Follow) return voice(say::followOf, symbol);
  if (mistake.state.empty())
    return voice(mistake.part == SheetPart::Rewrite ? say::atRulesOf : say::atNode, symbol);
  if (mistake.symbol.empty())
    return voice(isOfItems ? say::atItemSet : say::stateTitle, mistake.state);
  return voice(isOfItems ? say::atTransition : say::atCell, mistake.state, symbol);
}

void addMarks(ObjectWriter& object, const MarkResult& result) {
  const Marks& marks = result.marks;
  object.field("correct", marks.isCorrect());
  object.field("score", percentOf(marks.score()) / 100.0);
  Json parts = Json::object();
  for (const auto& [part, earned, total] : marks.parts)
    parts[keyOfPart(part)] = {{"earned", earned}, {"total", total}};
  object.field("parts", parts);
  object.array("mistakes", marks.mistakes.size(), [&](std::size_t i) {
    return jsonOf(marks.mistakes[i], result.isHint, result.language);
  });
  object.array("unread", marks.unread.size(),
               [&](std::size_t i) { return jsonOf(marks.unread[i], result.language); });
  if (marks.otherMethod) object.field("other_method", detail::keyOf(*marks.otherMethod));
  object.array("remarks", marks.remarks.size(),
               [&](std::size_t i) { return marks.remarks[i].text(result.language); });
}

/// Each part is given as a percentage, since a spreadsheet would interpret `3/4` as a date.
Row rowOfSheet(const Page& page, const ClassResult::Sheet& sheet,
               const std::set<SheetPart>& parts) {
  constexpr std::ptrdiff_t firstPart = 2;
  Row row(firstPart + parts.size() + 3);
  row[0] = sheet.name;
  if (const auto* error = std::get_if<Text>(&sheet.outcome)) {
    row.back() = error->styled(Style::Bad);
    return row;
  }
  const Marks& marks = std::get<MarkResult>(sheet.outcome).marks;
  row[1] = Text{percentOf(marks.score())};
  for (const auto& [part, earned, total] : marks.parts) {
    if (total > 0)
      row[firstPart + std::distance(parts.begin(), parts.find(part))] = Text{100 * earned / total};
  }
  row[row.size() - 3] =
      Text{marks.mistakes.size() - countConsequences(marks) + marks.unread.size()};
  row[row.size() - 2] = Text{countConsequences(marks)};
  std::vector<Text> remarks;
  remarks.reserve(marks.unread.size() + marks.remarks.size());
  for (const Marks::Unread& unread : marks.unread)
    remarks.push_back(textOfUnread(page.voice(), unread));
  for (const Message& remark : marks.remarks) remarks.push_back(page.voice()(remark));
  row.back() = join(remarks, " ");
  return row;
}

Text verdictOf(const Page& page, const MarkResult& result) {
  const Marks& marks = result.marks;
  std::vector<Text> texts;
  if (marks.isCorrect()) {
    for (const Marks::Score& score : marks.parts)
      texts.push_back(titleOf(page.voice(), score.part));
    return page
        .words(result.wasAsked ? say::allIsRight : say::foundPartsAreRight, join(texts, ", "))
        .styled(Style::Good);
  }
  const std::size_t consequences = countConsequences(marks);
  if (!marks.mistakes.empty())
    texts.push_back(page.words(consequences > 0 ? say::mistakesAndConsequences : say::mistakeCount,
                               marks.mistakes.size() - consequences, consequences));
  if (!marks.unread.empty()) texts.push_back(page.words(say::unreadCount, marks.unread.size()));
  return join(texts, " ").styled(Style::Bad);
}

}  // namespace

int percentOf(double score) { return static_cast<int>(std::floor(score * 100 + 1e-9)); }

Text textOfMistake(const Voice& voice, const Mistake& mistake, bool isHint) {
  const Text place = placeOfMistake(voice, mistake);
  Text text = !place.empty()     ? place
              : mistake.line > 0 ? voice(say::atLineAlone, mistake.line)
                                 : titleOf(voice, mistake.part);
  text = text.styled(mistake.isConsequence ? Style::Strong : Style::Bad);
  if (!place.empty() && mistake.line > 0) text += voice(say::atSheetLine, mistake.line);
  if (mistake.isConsequence) text += voice(say::asConsequence);
  if (isHint && mistake.kind != Mistake::Kind::Unanswered) return text;

  std::vector<Text> sentences;
  const auto quoted = [&](const std::string& answer) {
    return answer.empty() ? voice(say::nothingThere) : code(answer);
  };
  // In a table, nothing is a possible answer. Elsewhere it means that no single answer is right.
  const bool hasRight = !mistake.right.empty() ||
                        (mistake.part <= SheetPart::Table && mistake.kind == Mistake::Kind::Wrong);
  if (mistake.written != mistake.right && mistake.kind != Mistake::Kind::ExtraState)
    sentences.push_back(
        hasRight ? voice(say::wroteInsteadOf, quoted(mistake.written), quoted(mistake.right))
                 : voice(say::yourAnswerIs, quoted(mistake.written)));
  std::vector<Text> reasons;
  reasons.reserve(mistake.reasons.size());
  for (const Message& reason : mistake.reasons) reasons.push_back(voice(reason));
  sentences.push_back(voice(say::reasonsAre, join(reasons, voice(say::betweenReasons))));
  return text + ". " + join(sentences, " ");
}

Text textOfUnread(const Voice& voice, const Marks::Unread& unread) {
  return voice(say::unreadBecause,
               voice(say::cannotBeRead, unread.position.line).styled(Style::Bad),
               voice(unread.cause));
}

Json jsonOf(const Mistake& mistake, bool isHint, Language language) {
  constexpr std::array kinds{"wrong",       "missing_state", "repeated_state",
                             "extra_state", "rule_numbers",  "unanswered"};
  Json json{{"part", keyOfPart(mistake.part)}, {"symbol", mistake.symbol}};
  if (!mistake.state.empty()) json["state"] = mistake.state;
  if (mistake.line > 0) json["line"] = mistake.line;
  if (mistake.isConsequence) json["consequence"] = true;
  if (isHint) return json;
  json["kind"] = kinds.at(static_cast<std::size_t>(mistake.kind));
  json["written"] = mistake.written;
  json["right"] = mistake.right;
  for (const Message& reason : mistake.reasons) json["why"].push_back(reason.text(language));
  return json;
}

Json jsonOf(const Marks::Unread& unread, Language language) {
  return {{"part", keyOfPart(unread.part)},
          {"line", unread.position.line},
          {"column", unread.position.column},
          {"why", Json::array({unread.cause.text(language)})}};
}

void writePage(const Page& page, const MarkResult& result) {
  const Marks& marks = result.marks;
  std::vector<Text> scores;
  for (const auto& [part, earned, total] : marks.parts) {
    scores.push_back(titleOf(page.voice(), part) + fmt::format(" {}/{}", earned, total));
    if (std::ranges::count(marks.mistakes, part, &Mistake::part) +
            std::ranges::count(marks.unread, part, &Marks::Unread::part) >
        0)
      page.heading(2, titleOf(page.voice(), part));
    for (const Marks::Unread& unread : marks.unread) {
      if (unread.part == part) page.document().add(Paragraph{textOfUnread(page.voice(), unread)});
    }
    for (const Mistake& mistake : marks.mistakes) {
      if (mistake.part == part)
        page.document().add(Paragraph{textOfMistake(page.voice(), mistake, result.isHint)});
    }
  }
  page.heading(2, page.words(say::marksTitle));
  page.paragraph(say::scoreIs, verdictOf(page, result), percentOf(marks.score()),
                 join(scores, ", "));
  for (const Message& remark : marks.remarks) page.document().add(Paragraph{page.voice()(remark)});
}

void writeJson(Output& output, const Subject& /*subject*/, const MarkResult& result) {
  ObjectWriter object{output};
  addMarks(object, result);
  object.close();
}

void writePage(const Page& page, const ClassResult& result) {
  Row header{page.words(say::sheetColumn), page.words(say::scoreColumn)};
  std::set<SheetPart> parts{SheetPart::First, SheetPart::Follow, SheetPart::Items,
                            SheetPart::Table};
  for (const ClassResult::Sheet& sheet : result.sheets) {
    const auto* marked = std::get_if<MarkResult>(&sheet.outcome);
    if (marked == nullptr) continue;
    if (marked->wasAsked) parts.clear();
    std::ranges::transform(marked->marks.parts, std::inserter(parts, parts.end()),
                           &Marks::Score::part);
  }
  for (const SheetPart part : parts) header.push_back(titleOf(page.voice(), part));
  for (const detail::Phrase* title :
       {&say::mistakesColumn, &say::consequencesColumn, &say::remarksColumn})
    header.push_back(page.words(*title));
  page.document().add(Table{header, result.sheets.size(), [&](std::size_t row) {
                              return rowOfSheet(page, result.sheets[row], parts);
                            }});
}

void writeJson(Output& output, const Subject& /*subject*/, const ClassResult& result) {
  ObjectWriter object{output};
  object.objects("sheets", result.sheets, [](ObjectWriter& entry, const ClassResult::Sheet& sheet) {
    entry.field("name", sheet.name);
    if (const auto* marked = std::get_if<MarkResult>(&sheet.outcome))
      addMarks(entry, *marked);
    else
      entry.field("error", std::get<Text>(sheet.outcome).plain());
  });
  object.close();
}

}  // namespace slr::report
