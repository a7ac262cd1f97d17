#pragma once

#include <slr/classroom/marking.hpp>

#include "report/json/json.hpp"
#include "report/pages/page.hpp"

namespace slr::report {

struct MarkResult {
  Marks marks;
  /// Whether the questions were known. Otherwise only the parts that were found are marked.
  bool wasAsked;
  /// Whether to show only where the mistakes are, without the corrections.
  bool isHint;
  /// The language of the explanations in the JSON.
  Language language;
};

/// The results for the answer sheets of a class of students.
struct ClassResult {
  struct Sheet {
    std::string name;
    /// The sheet's marks, or the reason why the sheet cannot be read.
    std::variant<MarkResult, Text> outcome;
  };

  std::vector<Sheet> sheets;
};

/// The score is rounded down, so that only a sheet without mistakes gets 100.
int percentOf(double score);
Text textOfMistake(const Voice& voice, const Mistake& mistake, bool isHint);
Text textOfUnread(const Voice& voice, const Marks::Unread& unread);
Json jsonOf(const Mistake& mistake, bool isHint, Language language);
Json jsonOf(const Marks::Unread& unread, Language language);

void writePage(const Page& page, const MarkResult& result);
void writeJson(Output& output, const Subject& subject, const MarkResult& result);
void writePage(const Page& page, const ClassResult& result);
void writeJson(Output& output, const Subject& subject, const ClassResult& result);

}  // namespace slr::report
