#pragma once

#include "papers/setting/dealing.hpp"
#include "report/model/document.hpp"
#include "report/model/output.hpp"

namespace slr::report {

/// What `exam set` wrote.
struct ExamSetResult {
  std::string folder;
  std::size_t students;
  /// The students who had no paper yet.
  std::size_t added;
  std::vector<papers::Balance> balances;
};

void writeExamSet(Document& document, const Voice& voice, const ExamSetResult& result);
void writeJson(Output& output, const ExamSetResult& result);

}  // namespace slr::report
