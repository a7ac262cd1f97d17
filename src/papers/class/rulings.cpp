#include "papers/class/rulings.hpp"

#include "text/numbers.hpp"
#include "text/unicode/characters.hpp"
#include "text/unicode/decoding.hpp"
#include "wording/paper.hpp"

namespace slr::papers {

using detail::CsvRow;

namespace {

/// The English and the French title of each column, in the order of RulingsFile::Column.
constexpr std::array<std::pair<std::string_view, std::string_view>, 7> titles{
    {{"id", "id"},
     {"name", "nom"},
     {"question", "question"},
     {"points", "points"},
     {"out of", "sur"},
     {"comment", "commentaire"},
     {"to check", "à vérifier"}}};

}  // namespace

RulingsFile::RulingsFile(std::string_view bytes, Language language)
    : source_{detail::decode(bytes).text} {
  // A French spreadsheet expects semicolons, since its numbers have commas.
  const bool isFrench = language == Language::French;
  if (detail::withoutBlanksAround(source_).empty()) {
    for (const auto& [english, french] : titles)
      source_ += fmt::format("{}{}",
                             source_.empty() ? ""
                             : isFrench      ? ";"
                                             : ",",
                             isFrench ? french : english);
  }
  const auto table = detail::findCsvTable(source_, [&](std::span<const CsvRow> rows) {
    columns_.clear();
    for (std::size_t index = 0; index < titles.size(); ++index) {
      if (const auto column = rows[0].find({titles.at(index).first, titles.at(index).second}))
        columns_.emplace(static_cast<Column>(index), *column);
    }
    return columns_.contains(Column::Id) && columns_.contains(Column::Question) &&
           columns_.contains(Column::Points);
  });
  if (!table) throw Error{say::pointsHaveNoHeader()};
  table_ = *table;
}

void RulingsFile::applyTo(std::vector<PaperMarks>& marks, const OwnerFinder& finder) {
  for (const CsvRow& row : std::span{table_.rows}.subspan(1)) {
    try {
      apply(row, marks, finder);
    } catch (const Error& error) {
      throw row.errorIn(source_, error.message());
    }
  }
}

void RulingsFile::apply(const CsvRow& row, std::vector<PaperMarks>& marks,
                        const OwnerFinder& finder) {
  // `1,5` without quotes would otherwise be read as 1.
  if (row.cells.size() > table_.rows[0].cells.size()) throw Error{say::rowHasMoreCells()};
  const std::string points = cellOf(row, Column::Points);
  const std::string comment = cellOf(row, Column::Comment);
  const StudentSet students = finder.withId(cellOf(row, Column::Id));
  if (students.size() != 1 && points.empty() && comment.empty()) return;
  if (students.size() != 1) throw Error{say::idIsNotOnRoster(cellOf(row, Column::Id))};
  PaperMarks& own = marks[*students.begin()];

  const std::string label = cellOf(row, Column::Question);
  const std::optional<QuestionId> id = questionLabelled(label);
  if (id ? !own.paper->has(*id) : detail::inSmallLetters(label) != "total")
    throw Error{say::paperHasNoQuestion(label)};
  int& line = lines_[{*students.begin(), id}];
  if (points.empty() && comment.empty()) return;
  if (line > 0) throw Error{say::pointsAreRepeated(line)};
  line = row.line;

  const double most = id ? (*own.paper)[*id].points : own.paper->outOf();
  const std::string outOf = cellOf(row, Column::OutOf);
  if (!points.empty() && !outOf.empty() && rounded(detail::decimalIn(outOf).value_or(-1)) != most)
    throw Error{say::pointsAreStale(outOf, textOfPoints(most))};
  const std::optional<double> value = detail::decimalIn(points);
  if (!points.empty() && (!value || *value > most))
    throw Error{say::pointsOutOfRange(points, textOfPoints(most))};
  Ruling& ruling = id ? own.rulings[*id] : own.rulingOnTotal;
  ruling.comment = comment;
  if (value) ruling.points = rounded(*value);
}

void RulingsFile::ask(std::size_t student, const Paper& paper, std::optional<QuestionId> question,
                      const std::string& reason) {
  if (!lines_.emplace(std::pair{student, question}, 0).second) return;
  // A spreadsheet would turn 1.10 into 1.1, but leaves Q1.10 alone.
  const std::map<Column, std::string> cells{
      {Column::Id, paper.student->id},
      {Column::Name, paper.student->name},
      {Column::Question, question ? "Q" + question->label() : "total"},
      {Column::OutOf, textOfPoints(question ? paper[*question].points : paper.outOf(),
                                   table_.separator == ';' ? Language::French : Language::English)},
      {Column::Reason, reason}};
  CsvRow row{0, std::vector<std::string>(table_.rows[0].cells.size())};
  for (const auto& [column, text] : cells) {
    if (columns_.contains(column)) row.cells[columns_.at(column)] = detail::neverAFormula(text);
  }
  table_.rows.push_back(std::move(row));
  hasNewRows_ = true;
}

}  // namespace slr::papers
