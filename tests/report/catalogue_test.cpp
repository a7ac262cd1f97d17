#include <regex>

#include "support/support.hpp"
#include "wording/phrase.hpp"

namespace slr::test {
namespace {

struct Entry {
  std::string name;
  std::string english;
  std::string french;
};

std::vector<Entry> catalogue() {
#pragma push_macro("SLR_PHRASE")
#undef SLR_PHRASE
#define SLR_PHRASE(name, english, french) {#name, english, french},
  return {
#include "wording/command.def"
#include "wording/lab.def"
#include "wording/library.def"
#include "wording/paper.def"
#include "wording/reader.def"
#include "wording/report.def"
#include "wording/sheet.def"
  };
#pragma pop_macro("SLR_PHRASE")
}

std::set<std::string> argumentsOf(const std::string& text) {
  const std::regex field{R"(\{([0-9]))"};
  return {std::sregex_token_iterator{text.begin(), text.end(), field, 1}, {}};
}

TEST(Catalogue, MakesAWordAgreeWithItsNumber) {
  static constexpr detail::Phrase phrase{"{0} {0|rule|rules}: {1}", "{0} {0|règle|règles} : {1}"};
  EXPECT_EQ(phrase(1, "{0}").text(), "1 rule: {0}");
  EXPECT_EQ(phrase(0, "a").text(), "0 rules: a");
  EXPECT_EQ(phrase(0, "a").text(Language::French), "0 règle : a");
}

TEST(Catalogue, HasEachEntryInEachLanguage) {
  const std::regex field{R"(\{[0-9](\|[^|{}]*\|[^|{}]*)?\})"};
  for (const auto& [name, english, french] : catalogue()) {
    SCOPED_TRACE(name);
    EXPECT_NE(english, "");
    EXPECT_NE(french, "");
    EXPECT_EQ(argumentsOf(english), argumentsOf(french));
    EXPECT_EQ(std::regex_replace(english + french, field, "").find_first_of("{}"),
              std::string::npos);
    EXPECT_TRUE(english != french || english.find(' ') == std::string::npos)
        << "the French is the English";
  }
}

// The linker would silently keep one of two entries with the same name.
TEST(Catalogue, HasEachNameOnce) {
  std::set<std::string> names;
  for (const Entry& entry : catalogue()) EXPECT_TRUE(names.insert(entry.name).second) << entry.name;
}

TEST(Catalogue, HasNoEntryThatNothingSays) {
  std::set<std::string> used;
  for (const char* folder : {"/src", "/app", "/lab", "/web/engine"}) {
    for (const auto& file :
         std::filesystem::recursive_directory_iterator{SLR_SOURCE + std::string{folder}}) {
      const std::string text = file.is_regular_file() ? contentsOf(file) : "";
      for (std::size_t place = text.find("say::"); place != std::string::npos;
           place = text.find("say::", place + 1)) {
        used.insert(text.substr(place + 5, text.find_first_of(" (),;}\n", place) - place - 5));
      }
    }
  }
  for (const Entry& entry : catalogue()) EXPECT_TRUE(used.contains(entry.name)) << entry.name;
}

}  // namespace
}  // namespace slr::test
