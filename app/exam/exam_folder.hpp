#pragma once

#include "command/frame/context.hpp"
#include "papers/paper.hpp"

namespace slr::app {

/// The folder of an exam. docs/papers.md lists its files.
class ExamFolder {
 public:
  /// The context must outlive the object.
  ExamFolder(std::filesystem::path path, command::Context& context)
      : path_{std::move(path)}, context_{context} {}

  [[nodiscard]] std::string file(std::string_view name) const { return (path_ / name).string(); }
  /// The paper from which the students' papers were made. Only an exam folder has it.
  [[nodiscard]] std::string source() const { return file("source.toml"); }
  [[nodiscard]] std::string roster() const { return file("roster.csv"); }
  [[nodiscard]] std::string points() const { return file("points.csv"); }
  [[nodiscard]] std::string paperOf(const std::string& id) const {
    return file("papers/" + id + ".toml");
  }
  [[nodiscard]] std::string formOf(const std::string& id) const {
    return file("forms/" + id + ".html");
  }

  [[nodiscard]] bool isSet() const { return std::filesystem::exists(source()); }
  /// The students who have a paper, on the roster or not.
  [[nodiscard]] std::set<std::string> idsOfPapers() const;

  /// Reads a paper of the folder. Its warnings were given when the exam was set. Throws Refusal.
  [[nodiscard]] papers::Paper read(const std::string& name) const;
  /// Reads a student's paper, and gives it the texts and the points of `model`. Throws Refusal if
  /// their questions differ.
  [[nodiscard]] papers::Paper readPaperOf(const std::string& id, const papers::Paper& model) const;

 private:
  std::filesystem::path path_;
  command::Context& context_;
};

/// Writes a file, and creates its folder. A file that already has these contents is not touched.
void updateFile(const std::string& name, const report::Output& contents,
                const command::Context& context);
void updateFile(const std::string& name, std::string_view contents,
                const command::Context& context);

}  // namespace slr::app
