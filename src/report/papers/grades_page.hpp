#pragma once

#include "papers/class/exam_marks.hpp"
#include "report/model/document.hpp"
#include "report/model/output.hpp"

namespace slr::report {

/// Several sheets that answer one paper.
struct SheetsResult {
  struct Sheet {
    std::string name;
    papers::PaperMarks marks;
    /// Why the sheet has no marks.
    Text refusal{};
  };

  std::vector<Sheet> sheets;
  bool isHint;
  bool isCsv;
};

void writeGrades(Document& document, const Voice& voice, const SheetsResult& result);
void writeJson(Output& output, const Voice& voice, const SheetsResult& result);

struct ExamResult {
  papers::ExamMarks marks;
  /// The file for the teacher's own points.
  std::string pointsFile;
  bool isCsv;
};

void writeGrades(Document& document, const Voice& voice, const ExamResult& result);
void writeJson(Output& output, const Voice& voice, const ExamResult& result);

}  // namespace slr::report
