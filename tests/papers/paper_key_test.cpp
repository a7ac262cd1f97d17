#include "papers/posed_question.hpp"
#include "report/writers/paper_writer.hpp"
#include "support/command_test.hpp"

namespace slr::test {
namespace {

class PaperKey : public CommandTest {
 protected:
  /// A paper with every question that has an answer, and a second trace and tree. Two exercises
  /// have the grammar, so that their answers could be mixed up.
  static papers::Paper paperOn(const Grammar& grammar, Method method) {
    papers::PaperExercise exercise{.file = papers::fileOf(grammar), .method = method};
    detail::sheet::Questions kinds = detail::sheet::allQuestions();
    kinds.push_back(detail::sheet::traceQuestions().front());
    kinds.push_back(detail::sheet::derivationQuestions().back());
    for (const detail::sheet::Question* kind : kinds) {
      if (kind->part == SheetPart::Ambiguity || kind->name == "ll1")
        continue;  // A failed search is slow.
      papers::PaperQuestion question{kind, method, 1};
      try {
        chooseWord(exercise, question);
        if (!checkQuestion(exercise, question)) exercise.questions.push_back(question);
      } catch (const Error&) {
        continue;
      }
    }
    return {.exercises = {exercise, exercise}};
  }

  std::string output(const std::vector<std::string>& arguments) {
    host.run(arguments);
    return host.outputs["-"];
  }

  void expectFullMarks(const std::string& sheet) {
    host.inputs["sheet"] = sheet;
    const auto marks = nlohmann::json::parse(output({"mark", "p.toml", "sheet", "--format=json"}));
    EXPECT_EQ(marks["points"], marks["out_of"]) << sheet << marks["mistakes"] << marks["unread"];
  }

  /// The file that a form would save if the key were typed in it.
  std::string answerFile() {
    nlohmann::json file{{"slr_answers", 1},
                        {"paper", {{"code", ""}}},
                        {"student", {{"id", ""}, {"name", ""}}},
                        {"saved", ""}};
    const auto key = nlohmann::json::parse(output({"mark", "p.toml", "--key", "--format=json"}));
    for (const auto& exercise : key["exercises"]) {
      for (const auto& question : exercise["questions"]) {
        nlohmann::json answer = question["answer"];
        answer["question"] = question["question"];
        answer["labelled"] = question["ask"] != "trace";
        if (answer["shape"] == "lines") {
          std::string text;
          for (const auto& row : answer["rows"]) text += row[0].get<std::string>() + "\n";
          answer["rows"] = nlohmann::json::array({nlohmann::json::array({text})});
        }
        file["answers"].push_back(answer);
      }
    }
    return file.dump();
  }
};

TEST_F(PaperKey, EarnsAllThePointsInEveryFormatAndABlankSheetNone) {
  for (const auto& [ofClass, method] : {std::pair{ExerciseClass::LR0, Method::LR0},
                                        {ExerciseClass::LALR, Method::SLR},
                                        {ExerciseClass::LALR, Method::LALR},
                                        {ExerciseClass::LR1, Method::LR1},
                                        {ExerciseClass::LL1, Method::LL1},
                                        {ExerciseClass::Ambiguous, Method::LL1}}) {
    for (const Exercise& exercise :
         makeExercises({.ofClass = ofClass, .seed = 24, .count = isSlowBuild ? 1U : 3U})) {
      SCOPED_TRACE(textOf(exercise.grammar));
      host.inputs["p.toml"] = report::tomlOf(paperOn(exercise.grammar, method));
      expectFullMarks(answerFile());
      for (const char* format : {"--format=text", "--format=markdown", "--format=latex"}) {
        expectFullMarks(output({"mark", "p.toml", "--key", format, "--lang=fr"}));
        host.inputs["blank"] = output({"mark", "p.toml", "--blank", format});
        const auto marks =
            nlohmann::json::parse(output({"mark", "p.toml", "blank", "--format=json"}));
        EXPECT_EQ(marks["points"], 0) << format;
        EXPECT_THAT(marks["unread"], IsEmpty()) << format;
      }
    }
  }
}

TEST_F(PaperKey, RefusesDeeplyDottedTomlWithoutOverflowingTheStack) {
  for (const auto& [depth, message] :
       {std::pair{9'000, "unknown key 'a'"}, {200'000, "too large"}}) {
    host.inputs["p.toml"] = fmt::format("{} = 1", fmt::join(std::vector<char>(depth, 'a'), "."));
    EXPECT_EQ(host.run({"mark", "p.toml", "--key"}), 2);
    EXPECT_THAT(host.told(), HasSubstr(message));
  }
}

}  // namespace
}  // namespace slr::test
