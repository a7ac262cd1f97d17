#pragma once

#include "report/formats/formats.hpp"

namespace slr::report {

/// What a form writes in its answer file, to say whose answers they are and to which paper.
struct FormIdentity {
  std::string paperCode;
  /// Empty if the student types them.
  std::string studentId;
  std::string studentName;
};

/// An HTML document in which each AnswerSpace has fields. It saves them to a file, and loads them
/// again.
std::unique_ptr<Document> formDocument(Output& output, const RenderOptions& options,
                                       FormIdentity identity);

}  // namespace slr::report
