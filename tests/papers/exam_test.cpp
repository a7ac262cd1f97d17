// What the case files cannot show: zip files, and sheets that depend on the variants.

#include <nlohmann/json.hpp>

#include "support/support.hpp"

namespace slr::test {
namespace {

class Exam : public testing::Test, public Workspace {
 protected:
  void SetUp() override {
    write("paper.toml", R"([[exercise]]
      grammar = "S -> S a T | T \n T -> b | c S d"
      vary = true
      questions = [{ ask = "follow" }, { ask = "table", points = 3 }, { ask = "trace", word = "b a b" }])");
    write("class.csv", "id,name\n1,Élève Un\n2,Élève Deux\n3,Élève Trois\n4,Élève Quatre\n");
    ASSERT_EQ(run("slr exam set paper.toml --roster class.csv -o exam && for i in 1 2 3 4; do "
                  "slr mark exam/papers/$i.toml --key | grep -v ^Name > key$i; done")
                  .status,
              0);
  }

  /// Writes all.zip from a Python expression, in which `zipped((name, bytes), …)` makes a zip file.
  void zip(const std::string& expression) const {
    write("make.py",
          "import io, zipfile\n"
          "def key(i): return open(f'key{i}', 'rb').read()\n"
          "def zipped(*files):\n"
          "    with zipfile.ZipFile(made := io.BytesIO(), 'w', zipfile.ZIP_DEFLATED) as z:\n"
          "        for name, data in files: z.writestr(name, data)\n"
          "    return made.getvalue()\n"
          "open('all.zip', 'wb').write(" +
              expression + ")\n");
    ASSERT_EQ(run("python3 make.py").err, "");
  }

  /// The grades, with - for none, and then the kind and the student of each thing to check.
  [[nodiscard]] std::string marked(const std::string& arguments) const {
    const Outcome outcome = run("slr exam mark exam --format json " + arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    const auto json = nlohmann::json::parse(outcome.out);
    std::string text;
    for (const auto& student : json["students"])
      text +=
          student.contains("points") ? fmt::format("{} ", student["points"].get<double>()) : "- ";
    for (const auto& concern : json["to_check"])
      text += fmt::format("| {} {}: {} ", concern["kind"].get<std::string>(),
                          concern.value("id", ""), concern["why"].get<std::string>());
    return text;
  }
};

TEST_F(Exam, ReadsMoodlesZipWithFoldersOrWithoutAndZipsInsideIt) {
  zip("zipped(('Un ELEVE_901_assignsubmission_file_/a.txt', key(1)),"
      "('Élève Deux_1_assignsubmission_file_a.txt', key(2)),"
      "('Élève Trois_903_assignsubmission_file/work.zip', zipped(('x\\\\a.txt', key(3)), "
      "('__MACOSX/._a.txt', b'\\0'))))");
  EXPECT_EQ(marked("all.zip"), "5 5 5 - | absent 4: no file was found ");
}

TEST_F(Exam, MarksTheLaterOfTwoCopiesOfAFile) {
  ASSERT_EQ(run("mkdir 1 && head -n 12 key1 > 1/a.txt && cp key1 '1/a (1).txt'").status, 0);
  EXPECT_THAT(marked("1"),
              testing::StartsWith("5 - - - | doubt 1: this file was not used, because a (1).txt"));
}

TEST_F(Exam, DoesNotGiveZeroForAnEmptyFileInSilence) {
  write("2.txt", "");
  EXPECT_THAT(marked("2.txt"), testing::StartsWith("- 0 - - | doubt 2: no answer was found"));
}

TEST_F(Exam, SaysWhoseAnswersFitAnotherPaper) {
  ASSERT_EQ(run("mkdir in && cp key1 in/1.txt && sed '0,/r[0-9]/s//r9/' key4 > in/2.txt && "
                "sed 's/r[0-9]/r1/g; s/s[0-9]/s1/g' key3 > in/3.txt")
                .status,
            0);
  const std::string result = marked("in --feedback pages");
  EXPECT_THAT(result,
              testing::ContainsRegex(
                  "other_paper 2: [^|]*earn 9.% of the marks on the paper of Élève Quatre"));
  EXPECT_THAT(result, Not(HasSubstr("other_paper 3"))) << "a weak student did not copy";
  EXPECT_THAT(read("pages/2-feedback.html"),
              AllOf(HasSubstr("Élève Deux"), Not(HasSubstr("Quatre"))));
}

TEST_F(Exam, GoesOnAfterFilesThatAreTooLargeTooDeepOrDamaged) {
  zip("zipped(('1/big.txt', b'a' * 20_000_000), ('2/many.zip', zipped(*((f'{i}', '') for i in "
      "range(10_001)))),"
      "('3/a.zip', zipped(('b.zip', zipped(('c.zip', zipped(('d.txt', key(3))))))), ), "
      "('3/cut.zip', zipped(('a', 'a'))[:30]),"
      "('../../4.txt', key(4)))");
  EXPECT_THAT(marked("all.zip --feedback pages"),
              AllOf(testing::StartsWith("- - - 5 | unreadable_file 1: the file is larger"),
                    HasSubstr("2: the zip file holds more than 10000 files"),
                    HasSubstr("3: zip files are opened only 3 levels deep"),
                    HasSubstr("3: the zip file is damaged")));
  EXPECT_EQ(run("ls pages; ls 4.txt ../4.txt ../../4.txt").out, "4-feedback.html\n");
}

TEST_F(Exam, DoesNotMarkAFileWhoseChecksumIsWrong) {
  zip("(lambda z: z[:14] + bytes(4) + z[18:z.rindex(b'PK\\1\\2') + 16] + bytes(4) + "
      "z[z.rindex(b'PK\\1\\2') + 20:])(zipped(('1.txt', key(1))))");
  EXPECT_THAT(marked("all.zip"),
              testing::StartsWith("- - - - | unreadable_file 1: the zip file is damaged"));
}

TEST_F(Exam, ChangesNobodysFilesForALateStudent) {
  const Outcome changed =
      run("cp -r exam before && (echo id,name; echo 0,Late; tail -n +2 class.csv) > new.csv && "
          "slr exam set paper.toml --roster new.csv -o exam >&2 && diff -r before/papers "
          "exam/papers; diff -r before/forms exam/forms");
  EXPECT_EQ(changed.out, "Only in exam/papers: 0.toml\nOnly in exam/forms: 0.html\n");
}

TEST_F(Exam, KeepsNamesAsTextInEveryFile) {
  write("odd.csv", "id;name\n9;=1+1 <script>\\input{x} 50%\n");
  ASSERT_EQ(run("slr exam set paper.toml --roster odd.csv -o exam && echo x > 9.txt && "
                "slr exam mark exam 9.txt --feedback pages -o grades.csv")
                .status,
            0);
  for (const char* file :
       {"exam/forms/9.html", "exam/handout.html", "exam/solutions.html", "pages/9-feedback.html"})
    EXPECT_THAT(read(file), AllOf(HasSubstr("=1+1 &lt;script&gt;"), Not(HasSubstr("1 <script>"))))
        << file;
  EXPECT_THAT(read("exam/handout.tex"), HasSubstr(R"(\textbackslash{}input\{x\} 50\%)"));
  for (const char* file : {"grades.csv", "exam/points.csv"})
    EXPECT_THAT(read(file), HasSubstr("9,'=1+1")) << file;
}

}  // namespace
}  // namespace slr::test
