#pragma once

// The files that a class hands in: on their own, in folders, or in zip files.

#include <filesystem>
#include <functional>
#include <slr/wording/message.hpp>

namespace slr::app {

/// A path inside a zip file starts with the path of that file. It has no part such as `..`.
struct HandInVisitor {
  std::function<void(const std::string& path, const std::string& bytes)> takeFile;
  /// Called for a file that cannot be read, and when `takeFile` throws Error.
  std::function<void(const std::string& path, const Message& cause)> takeFailure;
  std::size_t maxBytes;
};

/// Visits a file, or the files under a folder in the order of their names. A zip file counts as a
/// folder, and is never written to disk. Hidden files and the leftovers of other programs are
/// skipped.
void visitHandIns(const std::filesystem::path& path, const HandInVisitor& visitor);

bool isZipFile(const std::filesystem::path& path);

}  // namespace slr::app
