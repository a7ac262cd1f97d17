#pragma once

#include "report/pages/page.hpp"

namespace slr::report {

struct TransformResult {
  Grammar grammar;
  /// The grammar in the course notation.
  std::string text;
  bool isLL1;
  /// Whether there is any reason to replace the file with the text.
  bool differs;
};

void writePage(const Page& page, const TransformResult& result);
void writeJson(Output& output, const Subject& subject, const TransformResult& result);

}  // namespace slr::report
