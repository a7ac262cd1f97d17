#include <sstream>

#include "report/formats/formats.hpp"
#include "support/support.hpp"

namespace slr::test {
namespace {

using namespace report;

template <class Block>
std::string render(std::unique_ptr<Document> (*make)(Output&, const RenderOptions&),
                   const Block& block, const RenderOptions& options = {}) {
  Output output{SIZE_MAX};
  const auto document = make(output, options);
  document->add(block);
  document->finish();
  return fmt::format("{}", fmt::join(output.pieces(), ""));
}

Table hostileTable() {
  return tableOf({"A", "B"}, {{code("<script>"), code("\\input")},
                              {code("%_&|\""), code("=1+1")},
                              {code("`a`"), code("+")},
                              {"*a*", code("\x1B[1m")}});
}

TEST(Formats, KeepAUsersTextAsText) {
  EXPECT_THAT(
      render(htmlDocument, hostileTable()),
      AllOf(HasSubstr("&lt;script&gt;"), HasSubstr("%_&amp;|&quot;"), Not(HasSubstr("<script>"))));
  EXPECT_THAT(render(latexDocument, hostileTable()),
              AllOf(HasSubstr(R"(\textbackslash{}input)"), HasSubstr(R"(\%\_\&|\textquotedbl{})")));
  EXPECT_THAT(render(markdownDocument, hostileTable()),
              AllOf(HasSubstr("| `<script>` |"), HasSubstr(R"(`%_&\|"`)"), HasSubstr("`` `a` ``"),
                    HasSubstr(R"(\*a\*)")));
  EXPECT_EQ(render(csvDocument, hostileTable()),
            "A,B\r\n<script>,\\input\r\n\"%_&|\"\"\",'=1+1\r\n`a`,+\r\n*a*,\\x1B[1m\r\n");
  EXPECT_THAT(render(textDocument, hostileTable()), Not(HasSubstr("\x1B")));

  const Forest forest{{{"\"\\N&lt;<"}}};
  EXPECT_THAT(render(dotDocument, forest), HasSubstr(R"(label="\"\\N&amp;lt;<")"));
  EXPECT_THAT(render(svgDocument, forest), HasSubstr(">&quot;\\N&amp;lt;&lt;<"));
}

TEST(Formats, AlignByDisplayWidth) {
  EXPECT_EQ(render(textDocument, tableOf({"x", "y"}, {{"語語", "1"}, {"e\u0301", "2"}})),
            "  x    │ y\n  ─────┼──\n  語語 │ 1\n  e\u0301    │ 2\n");
}

TEST(Formats, ColourOnlyOnRequest) {
  const Paragraph paragraph{{"bad", Style::Bad}};
  EXPECT_EQ(render(textDocument, paragraph), "bad\n");
  EXPECT_THAT(render(textDocument, paragraph, {.colour = true}), HasSubstr("\x1B[31mbad"));
}

TEST(Formats, CutAWideGridIntoBands) {
  Table table = tableOf(Row(41, "column"), {Row(41, "cell")});
  table.header[0] = "key";
  table.isGrid = true;
  std::istringstream lines{render(textDocument, table)};
  int bands = 0;
  for (std::string line; std::getline(lines, line); bands += line.starts_with("  key") ? 1 : 0)
    EXPECT_LE(displayWidth(line), 120);
  EXPECT_EQ(bands, 3);
}

TEST(Formats, DrawTreesFromTheTopOrAsOutlinesAbreast) {
  const Forest forest{{{"S", true}, {"a", false, 0}, {"b", false, 0}, {"T", true}, {"c", false, 3}},
                      {"one", "two"}};
  const auto drawn = [&](std::size_t width) {
    std::vector<std::string> lines;
    for (const Text& line : asListing(forest, width).lines) lines.push_back(line.plain());
    return lines;
  };
  EXPECT_THAT(drawn(80), ElementsAre("one       two", " S        T", "┌┴─┐      │", "a  b      c"));
  EXPECT_THAT(drawn(12), ElementsAre("one      two", "S        T", "├─a      └─c", "└─b"));
}

}  // namespace
}  // namespace slr::test
