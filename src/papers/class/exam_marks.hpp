#pragma once

#include "papers/answers/paper_marks.hpp"
#include "papers/class/owners.hpp"

namespace slr::papers {

/// Something that the teacher should look at.
struct Concern {
  /// In the order in which they are listed.
  enum class Kind {
    UnmatchedFile,
    UnreadableFile,
    OtherPaper,
    Doubt,
    NotUnderstood,
    FreeText,
    Absent
  };

  Kind kind;
  std::optional<std::size_t> student;
  Message message;
  std::string file{};
  std::optional<QuestionId> question{};
  /// The line of the file, if the message is about one.
  int line = 0;
  /// How many other parts of the same answer were not understood.
  std::size_t repeats = 0;
};

/// The answers of one student that were not understood, or that are free text.
std::vector<Concern> concernsAbout(const PaperMarks& marks,
                                   std::optional<std::size_t> student = std::nullopt);

/// A kind of mistake, and how many students made it in a question.
struct CommonMistake {
  QuestionId question;
  std::size_t students;
  Mistake example;
  /// The student who made the example.
  std::size_t student;
};

struct ExamMarks {
  /// In the order of the roster.
  std::vector<PaperMarks> students;
  std::vector<Concern> concerns;

  /// The most common come first. Only mistakes that several students made are listed.
  [[nodiscard]] std::vector<CommonMistake> commonMistakes() const;
  /// Removes the concerns that the teacher has settled by giving points.
  void dropSettledConcerns();
};

/// Takes the files of a class one at a time, and then marks each student.
class ExamMarker {
 public:
  /// `papers` are those of the roster's students, in order. The arguments must outlive the marks.
  ExamMarker(const std::vector<Paper>& papers, const OwnerFinder& finder,
             const MarkOptions& limits);

  void add(HandedSheet handed);
  void addUnreadable(const std::string& file, const Message& cause);
  ExamMarks mark() &&;

 private:
  /// Returns the owners, and notes any doubt about them.
  StudentSet findOwners(const std::string& file, const AnswerSheet* sheet);
  void checkSheets(std::size_t student, const PaperMarks& marks);

  const std::vector<Paper>& papers_;
  const OwnerFinder& finder_;
  const MarkOptions& limits_;
  std::vector<std::vector<SharedSheet>> sheets_;
  /// The students who handed in any file, readable or not.
  StudentSet present_;
  std::vector<Concern> concerns_;
};

}  // namespace slr::papers
