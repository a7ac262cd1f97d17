#pragma once

// The JSON of each command. Large arrays are written an element at a time, and trees without
// recursion.

#include "report/model/output.hpp"
#include "report/results/findings.hpp"
#include "report/results/parse_result.hpp"

namespace slr::report::json {

void writeSets(Output& output, const Subject& subject);
void writeCheck(Output& output, const CheckResult& result);
void writeAutomaton(Output& output, const Subject& subject);
void writeTable(Output& output, const Subject& subject, bool isSummary);
void writeParse(Output& output, const Subject& subject, const ParseResult& result);
void writeExplanations(Output& output, const Subject& subject, const ExplainResult& result);
void writeExplanations(Output& output, const Subject& subject, const LL1ExplainResult& result);
void writeSolution(Output& output, const Subject& subject, const std::vector<std::string>& words);
/// A grammar, and its text in the course notation.
void writeGrammar(Output& output, const Grammar& grammar, const std::string& text);

}  // namespace slr::report::json
