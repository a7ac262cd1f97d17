#pragma once

#include "classroom/exercises/assignments.hpp"
#include "report/pages/solve_page.hpp"

namespace slr::report {

using detail::Assignment;

struct ExercisesResult {
  struct Entry {
    /// The subject's file holds the exercise's grammar, as it appears in the JSON.
    Subject subject;
    std::vector<std::string> accepted;
    std::vector<std::string> rejected;
    /// The words to parse, in an order that does not reveal which ones are accepted.
    std::vector<std::string> words;
    std::optional<SolveResult> solution{};
    std::optional<Verdict> weakerVerdict{};
  };

  Assignment assignment;
  std::uint64_t seed;
  std::vector<Entry> entries;
};

void writeDocument(Document& document, const Voice& voice, const ExercisesResult& result);
void writeJson(Output& output, const ExercisesResult& result);

}  // namespace slr::report
