#include "platform/terminal.hpp"

#include "system/files.hpp"
#include "system/process.hpp"
#include "text/file_reading.hpp"
#include "wording/command.hpp"

namespace slr::app {

std::optional<std::string> Terminal::read(const std::string& name, std::size_t limit) {
  std::string bytes;
  if (name == "-") {
    console_.stopProgress();  // The user may be typing.
    bytes = detail::readBytes(stdin, limit);
    console_.startProgress();
  } else {
    std::error_code unknown;
    if (const auto size = std::filesystem::file_size(name, unknown); !unknown && size > limit)
      return std::nullopt;
    bytes = detail::readBytes(name, limit);
    noteInput(name);
  }
  if (bytes.size() > limit) return std::nullopt;
  return bytes;
}

void Terminal::write(const report::Output& output, const std::optional<std::string>& name) {
  console_.stopProgress();
  if (!name) return writeStandardOutput(output.pieces());
  std::error_code unrelated;
  for (auto [input, end] =
           filesRead_.equal_range(std::filesystem::last_write_time(*name, unrelated));
       input != end; ++input) {
    if (std::filesystem::equivalent(input->second, *name, unrelated))
      throw Error{say::outputIsInput(input->second)};
  }
  replaceFile(*name, output.pieces());
}

report::GraphvizAnswer Terminal::layOut(const std::string& graph) {
  ProcessResult result = runProcess({.command = {"dot", "-Tplain"},
                                     .input = graph,
                                     .keepsErrors = false,
                                     .timeLimit = std::chrono::seconds{20}});
  if (result.succeeded()) return std::move(result.output);
  return result.end == ProcessResult::End::NotFound ? report::GraphvizFault::Missing
                                                    : report::GraphvizFault::Failed;
}

void Terminal::noteInput(const std::string& name) {
  std::error_code missing;
  const auto date = std::filesystem::last_write_time(name, missing);
  if (!missing) filesRead_.emplace(date, name);
}

std::optional<std::string> Terminal::existingOutput(const std::string& name, std::size_t limit) {
  std::error_code unknown;
  if (!std::filesystem::is_regular_file(name, unknown)) return std::nullopt;
  return detail::readBytes(name, limit);
}

std::optional<std::string> Terminal::convertToHtml(const std::string& bytes,
                                                   std::string_view format) {
  // With --mathjax, formulas stay in LaTeX.
  ProcessResult result = runProcess({.command = {"pandoc", "--from", std::string{format}, "--to",
                                                 "html", "--wrap=none", "--mathjax"},
                                     .input = bytes,
                                     .keepsErrors = false,
                                     .timeLimit = std::chrono::seconds{20}});
  if (result.end == ProcessResult::End::NotFound) return std::nullopt;
  if (!result.succeeded()) throw Error{say::pandocFailed()};
  return std::move(result.output);
}

}  // namespace slr::app
