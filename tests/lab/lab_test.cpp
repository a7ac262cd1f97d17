#include <nlohmann/json.hpp>
#include <sstream>

#include "lab/assumptions.hpp"
#include "support/support.hpp"
#include "system/resources.hpp"

namespace slr::test {
namespace {

using Json = nlohmann::json;

class Lab : public testing::Test, public Workspace {
 protected:
  void SetUp() override {
    if (isSanitized) GTEST_SKIP() << "the lab's projects are built without a sanitizer";
  }

  /// A folder as the first release wrote it, with a solution in another style than the library's.
  void solve() const { ASSERT_EQ(run("cp -r '" SLR_SOURCE "/tests/lab_format_1' tp").status, 0); }

  [[nodiscard]] Json check(const std::string& options, int status) const {
    const Outcome outcome = run("cd tp && slr lab check --format json " + options);
    EXPECT_EQ(outcome.status, status) << outcome.err << outcome.out;
    return Json::parse(outcome.out);
  }

  /// Each task is checked alone, so a round can spoil many. Those that it leaves must pass.
  void expectOfEach(std::vector<Mistake> left, bool areWrong) const {
    solve();
    std::map<std::string, std::string> files;
    std::istringstream list{contentsOf(SLR_SOURCE "/lab/tasks.txt")};
    for (std::string name, kind, file; list >> name >> kind >> file;)
      files[name] = "tp/tasks/" + file;

    while (!left.empty()) {
      std::map<std::string, Mistake> round;
      std::erase_if(left, [&](const Mistake& mistake) {
        return round.emplace(mistake.task, mistake).second;
      });
      ASSERT_EQ(run("cp '" SLR_SOURCE "'/tests/lab_format_1/tasks/* tp/tasks").status, 0);
      for (const auto& [task, mistake] : round)
        write(files.at(task), replaced(read(files.at(task)), mistake));
      for (const Json board = check("--all", areWrong ? 1 : 0); const Json& task : board["tasks"]) {
        const Mistake mistake =
            areWrong && round.contains(task["name"]) ? round.at(task["name"]) : Mistake{};
        const std::string details = task["details"];
        SCOPED_TRACE(fmt::format("{}: {} → {}\n{}", task["name"].get<std::string>(), mistake.right,
                                 mistake.wrong, details));
        EXPECT_EQ(task["status"] == "failing", !mistake.task.empty());
        EXPECT_NE(details.find(mistake.told), std::string::npos) << mistake.told;
        EXPECT_EQ(details.starts_with("It does not compile"), mistake.told.ends_with(".cpp:"));
      }
    }
  }

 private:
  /// Blanks are first made single, so that the solution's layout does not matter.
  static std::string replaced(const std::string& source, const Mistake& mistake) {
    std::istringstream lines{source};
    std::string text;
    for (std::string line; std::getline(lines, line);) {
      line.erase(0, line.find_first_not_of(' '));
      text += line + (line.starts_with('#') || line.find("//") != std::string::npos ? "\n" : " ");
    }
    return text.replace(text.find(mistake.right), mistake.right.size(), mistake.wrong);
  }
};

TEST_F(Lab, HasNoStubThatPassesAndSpeaksItsFoldersLanguage) {
  ASSERT_EQ(run("slr lab init tp --lang fr && rm tp/tasks/08* && slr lab init tp").status, 0);
  EXPECT_EQ(read("tp/README.md"), contentsOf(SLR_SOURCE "/docs/lab.fr.md"));
  EXPECT_THAT(read("tp/tasks/08_closure.cpp"),
              AllOf(HasSubstr("// Le plus petit ensemble"), Not(HasSubstr("smallest"))));
  const Json board = check("--all", 1);
  EXPECT_EQ(board["tasks"].size(), 18);
  for (const Json& task : board["tasks"]) EXPECT_EQ(task["status"], "not_started") << task;
  EXPECT_THAT(run("cd tp/tasks && slr lab check").out,
              HasSubstr("écrivez shift, dans tasks/01_shift.cpp"));
}

TEST_F(Lab, OverwritesNothing) {
  EXPECT_EQ(run("mkdir other && echo mine >other/main.cpp && slr lab init other").status, 2);
  EXPECT_EQ(run("ls other; cat other/main.cpp").out, "main.cpp\nmine\n");
  EXPECT_EQ(run("slr lab init tp && echo mine >tp/tasks/01_shift.cpp && rm tp/tasks/12_first.cpp "
                "&& slr lab init tp")
                .status,
            0);
  EXPECT_EQ(read("tp/tasks/01_shift.cpp"), "mine\n");
  EXPECT_TRUE(has("tp/tasks/12_first.cpp"));
  EXPECT_THAT(run("slr lab check --dir tp --build-dir other").err,
              HasSubstr("contains other files"));
  EXPECT_THAT(run("env -u HOME -u XDG_CACHE_HOME slr lab check --dir tp").err,
              HasSubstr("--build-dir"));
  EXPECT_THAT(run("slr lab check --dir other").err, HasSubstr("there is no lab"));
  EXPECT_THAT(run("slr lab check --dir tp clozure").err, HasSubstr("closure, initialState"));
  EXPECT_THAT(run("echo '{\"format\": 2}' >tp/slr-lab.json; slr lab check --dir tp").err,
              HasSubstr("later release"));
}

TEST_F(Lab, GivesFullMarksToAFolderOfFormat1AndWeighsThem) {
  solve();
  EXPECT_EQ(check("--all --seed 99", 0)["score"], 18);

  // Neither the folder's own build nor the dates of its files count.
  ASSERT_EQ(run("cd tp && rm CMakeLists.txt slr-lab.json tasks/03* && : >tasks/13_follow.cpp && "
                "touch -d 2001-01-01 tasks/*")
                .status,
            0);
  ASSERT_EQ(run("slr lab check --dir tp --format gradescope --weight closure=2.5 --weight "
                "ll1Table=3 -o results.json")
                .status,
            1);
  const Json results = Json::parse(read("results.json"));
  EXPECT_EQ(results["score"], 11 + 2.5 + 3);
  EXPECT_EQ(results["tests"][7], Json::parse(R"({"name": "closure", "score": 2.5, "max_score": 2.5,
      "status": "passed", "output": "done\n", "output_format": "text"})"));
  const Json& missing = results["tests"][2];
  EXPECT_EQ(missing["score"], 0);
  EXPECT_EQ(missing["max_score"], 1);
  EXPECT_EQ(missing["status"], "failed");
  EXPECT_THAT(missing["output"].get<std::string>(), testing::StartsWith("failing\n"));
  EXPECT_EQ(results["tests"][14]["output"], "all the tasks together, once each is done\n");
  EXPECT_THAT(results["tests"][2]["output"].get<std::string>(), HasSubstr("this file is missing"));
  EXPECT_EQ(results["tests"].size(), 16) << "an optional task that is not asked for is not shown";
  EXPECT_EQ(check("closure 10", 0)["tasks"].size(), 2);
}

TEST_F(Lab, ShowsEachTasksStatusAndWhatToDoNext) {
  ASSERT_EQ(
      run("slr lab init tp && cp '" SLR_SOURCE "'/tests/lab_format_1/tasks/0[13]* tp/tasks && "
          "sed -i 's/parser.accept();/oops();/' tp/tasks/03*")
          .status,
      0);
  const Outcome broken = run("cd tp && slr lab check SHIFT 3 tasks/04_error.cpp ll1Table");
  EXPECT_EQ(broken.status, 1);
  EXPECT_THAT(broken.out, testing::StartsWith(R"(  No. │ Task     │ Status      │ File
  ────┼──────────┼─────────────┼───────────────────────────────────
  1   │ shift    │ done        │ tasks/01_shift.cpp
  3   │ accept   │ failing     │ tasks/03_accept.cpp
  4   │ error    │ not started │ tasks/04_error.cpp
  17  │ ll1Table │ not started │ tasks/17_ll1_table.cpp  (optional)

accept fails
)"));
  EXPECT_THAT(broken.out,
              AllOf(HasSubstr("\n  tasks/03_accept.cpp:3:"), Not(HasSubstr("FAILED")),
                    Not(HasSubstr("ninja")),
                    testing::EndsWith("1 of 4 done. Next: fix accept, in tasks/03_accept.cpp.\n")));
  EXPECT_THAT(run("cd tp && slr lab check shift error").out,
              HasSubstr("1 of 2 done. Next: write error, in tasks/04_error.cpp.\n"));
  EXPECT_THAT(run("cd tp/tasks && slr lab check shift").out, testing::EndsWith("\n1 of 1 done.\n"));
  EXPECT_EQ(check("shift --weight shift=0.5 --seed 7", 0),
            Json::parse(R"({"passed": true, "seed": 7,
      "score": 0.5, "max_score": 0.5, "tasks": [{"name": "shift", "file": "tasks/01_shift.cpp",
      "optional": false, "status": "done", "details": "", "score": 0.5, "max_score": 0.5}]})"));
}

TEST_F(Lab, PutsTheMarkingSchemeInTheAutograder) {
  const Outcome made =
      run("slr lab gradescope --seed 42 --weight closure=2 --all --lang fr -o a.zip && cmake -E "
          "tar xf a.zip");
  EXPECT_EQ(made.status, 0);
  EXPECT_THAT(made.err, testing::EndsWith(" 19\n"));
  EXPECT_EQ(Json::parse(read("settings.json")),
            Json::parse(R"({"seed": 42, "all": true, "weights": {"closure": 2}, "lang": "fr"})"));
  EXPECT_EQ(Json::parse(read("unfinished.json"))["score"], 0);
  EXPECT_EQ(run("test -x setup.sh -a -x run_autograder -a -s slr.tar.gz").status, 0);

  ASSERT_EQ(run("slr lab gradescope && cmake -E tar xf autograder.zip").status, 0);
  EXPECT_EQ(Json::parse(read("settings.json")),
            Json::parse(R"({"seed": 1, "all": false, "weights": {}})"));
}

TEST_F(Lab, MarksAClassHoweverEachFolderWasHandedIn) {
  solve();
  ASSERT_EQ(
      run("mkdir -p class/{ada/x/y,bo,cy/__MACOSX/tasks,di/{a,b}} && cp -r tp class/ada/x/y && cp "
          "tp/tasks/* class/bo && "
          "cp tp/tasks/* class/cy/__MACOSX/tasks && touch class/cy/lab.zip class/ed.rar "
          "class/di/{a,b}/01_shift.cpp && "
          "sed -i 's/parser.accept();/slr::AcceptActionCommand::execute(parser);/' class/bo/03*")
          .status,
      0);
  const Outcome marked = run("slr lab mark class --weight shift=1.5 --jobs 2 --format csv");
  EXPECT_EQ(marked.status, 0) << marked.err;
  EXPECT_THAT(marked.out, AllOf(HasSubstr("Points (out of 15.5),shift,reduce,accept,"),
                                HasSubstr("\nada,15.5,1.5,1,1,"),
                                HasSubstr("\nbo,13.5,1.5,1,0,1,1,1,1,1,1,1,1,1,1,1,0,Calls the "
                                          "library's accept instead of implementing it"),
                                testing::ContainsRegex("\ncy,0,.*zip file is damaged"),
                                testing::ContainsRegex("\ndi,0,.*both a and b"),
                                testing::ContainsRegex("\ned.rar,0,.*not a folder")));
}

TEST_F(Lab, MarksMoodlesZipAndFillsItsWorksheet) {
  solve();
  write("sheet.csv",
        "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade)\n"
        "Participant 1,Student A,,,30.00,-\nParticipant 2,Student B,,,30.00,-\n"
        "Participant 3,Student C,,,30.00,-\n");
  ASSERT_EQ(
      run("zip() { python3 -m zipfile -c \"$@\"; }; a='Student A_1_assignsubmission_file'; "
          "b='Student B_2_assignsubmission_file_'; mkdir \"$a\" \"$b\" && mv tp/tasks/01_shift.cpp "
          "'tp/tasks/01_shift (1).cpp' && rm tp/tasks/03* && zip \"$a/tp.zip\" tp && "
          "touch \"$b/report.pdf\" && zip all.zip Student*")
          .status,
      0);
  const Outcome marked = run("slr lab mark all.zip --worksheet sheet.csv --jobs 2 --format csv");
  EXPECT_EQ(marked.status, 0) << marked.err;
  EXPECT_THAT(marked.out,
              AllOf(HasSubstr("\n1,Student A,12,0,1,0,1,"),
                    HasSubstr("01_shift.cpp is missing; 01_shift (1).cpp may be that file"),
                    HasSubstr("03_accept.cpp is missing"),
                    testing::ContainsRegex("\n2,Student B,0,.*no lab in Student B_2_"),
                    testing::ContainsRegex("\n3,Student C,,*Absent")));
  EXPECT_THAT(read("sheet.csv"),
              AllOf(HasSubstr("Student A,,24,30.00"), HasSubstr("Student B,,,30.00")));
}

TEST_F(Lab, TellsGradescopeWhyAnUploadWasNotChecked) {
  EXPECT_EQ(run("mkdir up && touch up/main.cpp && slr lab check --dir up --format gradescope -o "
                "results.json")
                .status,
            2);
  const Json results = Json::parse(read("results.json"));
  EXPECT_EQ(results["score"], 0);
  EXPECT_THAT(results["output"].get<std::string>(), HasSubstr("such as 01_shift.cpp"));
}

TEST_F(Lab, WatchesForTheTaskThatIsSaved) {
  solve();
  const Outcome watched = run(
      "cd tp; timeout 600 slr lab check accept error --watch >out 2>err & "
      "rounds() { until [ $(grep -c watching err) = $1 ] || ! kill -0 $!; do sleep 0.1; done; }; "
      "touch err; rounds 1; sed -i 's/parser.accept/parser.pop/' tasks/03*; rounds 2; "
      "echo // >>tasks/04_error.cpp; rounds 3; kill $!; grep -E 'fails|done[.]' out | cut -c1-12");
  EXPECT_EQ(watched.out, "2 of 2 done.\naccept fails\n1 of 2 done.\n1 of 2 done.\n");
}

TEST(Jobs, AreNoMoreThanAContainerHasRoomFor) {
  const Workspace system;
  const auto jobsWith = [&](const std::string& groups, const std::string& file,
                            const std::string& limit) {
    const std::string root =
        system
            .run(fmt::format("cd $(mktemp -dp .) && mkdir -p proc/self $(dirname "
                             "sys/fs/cgroup/{1}) && echo '{0}' >proc/self/cgroup && "
                             "echo {2} >sys/fs/cgroup/{1} && printf %s \"$PWD\"",
                             groups, file, limit))
            .out;
    return app::affordableJobs(64, root);
  };
  EXPECT_EQ(jobsWith("0::/", "cpu.max", "max 100000"), 64);
  EXPECT_EQ(jobsWith("0::/", "cpu.max", "50000 100000"), 1);
  EXPECT_EQ(jobsWith("0::/a/b", "a/cpu.max", "400000 100000"), 4);
  EXPECT_EQ(jobsWith("0::/", "memory.max", "805306368"), 1);
  EXPECT_EQ(
      jobsWith("5:cpu,cpuacct:/\n4:memory:/docker/x", "memory/memory.limit_in_bytes", "2000000000"),
      3);
}

// These compile for minutes, so `scripts/test` leaves them to `ctest --preset proof`.
using Proof = Lab;

TEST_F(Proof, BlamesEachMistakeOnItsOwnTask) { expectOfEach(mistakes(), true); }

TEST_F(Proof, FindsEachAssumptionAndPaysForNoBorrowedStep) {
  std::vector<Mistake> all = keptState();
  for (const std::vector<Mistake>& more : {assumptions(), borrowings()})
    all.insert(all.end(), more.begin(), more.end());
  expectOfEach(all, true);
}

TEST_F(Proof, RefusesNoRightSolution) { expectOfEach(rightButUnusual(), false); }

TEST_F(Proof, BuildsTheOwnProjectOfAFolderOfFormat1) {
  solve();
  const Outcome own = run("cd tp && cmake -B build -Dslr_DIR='" SLR_BUILD
                          "' >&2 && cmake --build build -j2 >&2 && "
                          "ctest --test-dir build >&2 && build/main");
  EXPECT_EQ(own.status, 0) << own.err;
  EXPECT_THAT(own.out,
              HasSubstr("Derivation rules : [E→E+T, T→F, F→a, E→T, T→T*F, F→a, T→F, F→a]\n"));
}

}  // namespace
}  // namespace slr::test
