#pragma once

#include "command/frame/context.hpp"
#include "report/papers/paper_page.hpp"

namespace slr::command {

/// Whether a file is a paper, and not a grammar.
bool isPaperFile(const std::string& name);

/// Reads a paper and the grammar files that it names, and reports their warnings. The paper's
/// language becomes that of the context, unless --lang was given. Throws Refusal.
papers::Paper readPaperFile(const std::string& name, Context& context,
                            const ReadOptions& options = {});

/// The same, with one grammar drawn for each exercise that has a draw.
papers::Paper readWholePaper(const std::string& name, Context& context,
                             const ReadOptions& options = {});

/// Computes what a document needs. The paper must outlive the result.
report::PaperResult prepare(const papers::Paper& paper, report::PaperResult::Kind kind,
                            Language language);

/// The document in which to write a paper's form.
std::unique_ptr<report::Document> formFor(const papers::Paper& paper, report::Output& output,
                                          const report::RenderOptions& options);

}  // namespace slr::command
