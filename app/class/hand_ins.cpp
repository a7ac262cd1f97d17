#include "class/hand_ins.hpp"

#include <zip.h>

#include <algorithm>
#include <memory>

#include "papers/class/owners.hpp"
#include "text/file_reading.hpp"
#include "text/unicode/characters.hpp"
#include "wording/paper.hpp"
#include "wording/reader.hpp"

namespace slr::app {

namespace fs = std::filesystem;

namespace {

constexpr std::uint64_t megabyte = 1U << 20U;

/// What a zip file may still unpack to. One that is inside another has a small allowance of its
/// own, so that a single student cannot use up that of the class.
struct Allowance {
  std::uint64_t mostEntries;
  std::uint64_t mostBytes;
  Allowance* outer = nullptr;
  std::uint64_t entries = 0;
  std::uint64_t bytes = 0;

  void spend(std::uint64_t moreEntries, std::uint64_t moreBytes) {
    for (Allowance* level = this; level != nullptr; level = level->outer, moreEntries = 0) {
      if (moreEntries > level->mostEntries - level->entries ||
          moreBytes > level->mostBytes - level->bytes)
        throw Error{say::archiveIsTooLarge(level->mostEntries, level->mostBytes / megabyte)};
      level->entries += moreEntries;
      level->bytes += moreBytes;
    }
  }
};

constexpr Allowance ofOuterZip{200'000, 4096 * megabyte};
constexpr Allowance ofInnerZip{10'000, 128 * megabyte};
constexpr int deepestZip = 3;

bool isLeftover(const std::string& name) {
  return name.starts_with('.') || name.starts_with("~$") || name.ends_with('~') ||
         detail::isAmong(detail::inSmallLetters(name), " __macosx thumbs.db desktop.ini ");
}

/// The path of an entry, without the parts that could lead out of a folder. It is empty for a
/// folder and for a leftover.
std::string pathOfEntry(std::string name) {
  std::ranges::replace(name, '\\', '/');
  std::ranges::replace(name, ':', '_');
  if (name.ends_with('/')) return "";
  std::string path;
  for (const fs::path& part : fs::path{papers::withMoodleFolderApart(name)}.relative_path()) {
    if (part == "." || part == "..") continue;
    if (isLeftover(part.string())) return "";
    path += "/" + part.string();
  }
  return path;
}

// NOLINTBEGIN(misc-no-recursion): `deepestZip` and the length of a path bound the depth.
class ZipFile {
 public:
  /// Takes over the source, which is null if it could not be made.
  explicit ZipFile(zip_source_t* source)
      : zip_{source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr),
             zip_discard} {
    if (zip_) return;
    zip_source_free(source);
    throw Error{say::archiveIsDamaged()};
  }

  void visit(const std::string& path, const HandInVisitor& visitor, Allowance& allowance,
             int depth) const {
    const auto count = static_cast<zip_uint64_t>(zip_get_num_entries(zip_.get(), 0));
    allowance.spend(count, 0);
    std::multimap<std::string, zip_stat_t> entries;
    for (zip_uint64_t index = 0; index < count; ++index) {
      zip_stat_t entry;
      if (zip_stat_index(zip_.get(), index, 0, &entry) != 0) throw Error{say::archiveIsDamaged()};
      if (const std::string name = pathOfEntry(entry.name); !name.empty())
        entries.emplace(path + name, entry);
    }
    for (const auto& [name, entry] : entries) {
      const bool isZip = isZipFile(name);
      const std::uint64_t most = isZip ? ofInnerZip.mostBytes : visitor.maxBytes;
      if (entry.size <= most) allowance.spend(0, entry.size);
      try {
        if (entry.size > most) throw Error{say::fileTooLarge(most)};
        const std::string bytes = read(entry);
        if (isZip)
          visitInner(name, bytes, visitor, allowance, depth);
        else
          visitor.takeFile(name, bytes);
      } catch (const Error& error) {
        visitor.takeFailure(name, error.message());
      }
    }
  }

 private:
  static void visitInner(const std::string& path, const std::string& bytes,
                         const HandInVisitor& visitor, Allowance& outer, int depth) {
    if (depth == deepestZip) throw Error{say::archiveIsTooDeep(deepestZip)};
    Allowance own = ofInnerZip;
    own.outer = &outer;
    ZipFile{zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr)}.visit(path, visitor,
                                                                                    own, depth + 1);
  }

  /// Reading one byte more than the entry claims detects a false size, and makes libzip check the
  /// sum.
  [[nodiscard]] std::string read(const zip_stat_t& entry) const {
    if (entry.encryption_method != ZIP_EM_NONE) throw Error{say::archiveHasPassword()};
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file{
        zip_fopen_index(zip_.get(), entry.index, 0), zip_fclose};
    std::string bytes(static_cast<std::size_t>(entry.size) + 1, '\0');
    if (!file ||
        zip_fread(file.get(), bytes.data(), bytes.size()) != static_cast<zip_int64_t>(entry.size) ||
        zip_fread(file.get(), &bytes.back(), 1) != 0)
      throw Error{say::archiveIsDamaged()};
    bytes.pop_back();
    return bytes;
  }

  std::unique_ptr<zip_t, decltype(&zip_discard)> zip_;
};

std::vector<fs::path> entriesOfFolder(const fs::path& folder) {
  std::vector<fs::path> entries;
  std::error_code failure;
  for (const fs::directory_entry& entry : fs::directory_iterator{folder, failure}) {
    // A link to a folder could lead back to this one.
    const bool isLinkToFolder = entry.is_symlink(failure) && entry.is_directory(failure);
    if (!isLeftover(entry.path().filename().string()) && !isLinkToFolder) entries.push_back(entry);
  }
  if (failure && entries.empty()) throw Error{say::cannotRead(failure.message())};
  std::ranges::sort(entries);
  return entries;
}

}  // namespace

void visitHandIns(const fs::path& path, const HandInVisitor& visitor) try {
  std::error_code unknown;
  if (is_directory(path, unknown)) {
    for (const fs::path& entry : entriesOfFolder(path)) visitHandIns(entry, visitor);
  } else if (!is_regular_file(path, unknown)) {
    throw Error{say::isNoPlainFile()};
  } else if (isZipFile(path)) {
    Allowance allowance = ofOuterZip;
    ZipFile{zip_source_file_create(path.string().c_str(), 0, -1, nullptr)}.visit(
        path.generic_string(), visitor, allowance, 1);
  } else {
    const std::string bytes = detail::readBytes(path, visitor.maxBytes);
    if (bytes.size() > visitor.maxBytes) throw Error{say::fileTooLarge(visitor.maxBytes)};
    visitor.takeFile(path.generic_string(), bytes);
  }
} catch (const Error& error) {
  visitor.takeFailure(path.generic_string(), error.message());
}
// NOLINTEND(misc-no-recursion)

bool isZipFile(const fs::path& path) {
  return detail::inSmallLetters(path.extension().string()) == ".zip";
}

}  // namespace slr::app
