#include "exam/exam_folder.hpp"

#include <fmt/ranges.h>

#include "class/class_files.hpp"
#include "papers/setting/paper_reader.hpp"
#include "system/files.hpp"
#include "text/unicode/decoding.hpp"
#include "wording/paper.hpp"
#include "wording/reader.hpp"

namespace slr::app {

namespace fs = std::filesystem;
using papers::Paper;

std::set<std::string> ExamFolder::idsOfPapers() const {
  std::set<std::string> ids;
  std::error_code missing;
  for (const fs::directory_entry& entry : fs::directory_iterator{path_ / "papers", missing}) {
    const std::string id = entry.path().stem().string();
    if (entry.path().extension() == ".toml" && !id.starts_with('.')) ids.insert(id);
  }
  return ids;
}

Paper ExamFolder::read(const std::string& name) const {
  const std::optional<std::string> bytes = existingFile(name, context_);
  return context_.blaming(name, [&] {
    if (!bytes) throw Error{say::noSuchFile()};
    return papers::readPaper(
        detail::decode(*bytes).text,
        {.readFile = [](const std::string& /*name*/) -> GrammarFile {
           throw Error{say::grammarIsNotWrittenOut()};
         },
         .noteLanguage = [&](Language language) { context_.preferLanguage(language); }});
  });
}

Paper ExamFolder::readPaperOf(const std::string& id, const Paper& model) const {
  const std::string name = paperOf(id);
  return context_.blaming(name, [&] {
    if (!fs::exists(name)) throw Error{say::studentHasNoPaper()};
    const std::optional<Paper> paper = withWordingOf(model, read(name));
    if (!paper) throw Error{say::paperHasOtherQuestions()};
    if (std::ranges::any_of(paper->exercises,
                            [](const auto& exercise) { return exercise.draw.has_value(); }))
      throw Error{say::grammarIsNotWrittenOut()};
    return *paper;
  });
}

void updateFile(const std::string& name, const report::Output& contents,
                const command::Context& context) {
  const std::string text = fmt::format("{}", fmt::join(contents.pieces(), ""));
  if (context.host().existingOutput(name, text.size()) == text) return;
  std::error_code reportedByWrite;
  fs::create_directories(fs::path{name}.parent_path(), reportedByWrite);
  context.host().write(contents, name);
}

void updateFile(const std::string& name, std::string_view contents,
                const command::Context& context) {
  report::Output output{SIZE_MAX};
  updateFile(name, output << contents, context);
}

}  // namespace slr::app
