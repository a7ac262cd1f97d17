#pragma once

// Some syntax errors, such as `[=`, break an assertion of toml++ before it reports them. With
// NDEBUG, it would let the compiler assume that they cannot happen.
#pragma push_macro("NDEBUG")
#undef NDEBUG
#define TOML_ASSERT(condition) static_cast<void>(0)
#include <toml++/toml.h>
#pragma pop_macro("NDEBUG")

#include <optional>
#include <slr/text/diagnostic.hpp>
#include <vector>

namespace slr::papers {

/// A value in a TOML file. Asking for it as the wrong type throws ReadError at its place.
class TomlValue {
 public:
  /// `text` is the whole file. It and the node must outlive the object.
  TomlValue(const toml::node& node, std::string key, std::string_view text)
      : node_{&node}, key_{std::move(key)}, text_{text} {}

  [[nodiscard]] const std::string& key() const { return key_; }
  [[nodiscard]] Position position() const;
  /// Where a place of a string's contents is in the file. If escapes hide it, the string's start.
  [[nodiscard]] Position positionOf(Position inside) const;
  [[noreturn]] void refuse(const Message& cause) const { refuseAt(position(), cause); }
  [[noreturn]] void refuseAt(Position position, const Message& cause) const;

  [[nodiscard]] bool isString() const { return node_->is_string(); }
  [[nodiscard]] std::string string() const;
  [[nodiscard]] bool boolean() const;
  /// A number from 0 to `most`.
  [[nodiscard]] double number(double most) const;
  [[nodiscard]] std::uint32_t wholeNumber() const;
  /// The elements of an array. Any other value is a list of one.
  [[nodiscard]] std::vector<TomlValue> list() const;

  /// Checks that this is a table, and that each of its keys is in `known`.
  void expectKeys(const std::vector<std::string_view>& known) const;
  [[nodiscard]] std::optional<TomlValue> find(std::string_view key) const;
  [[nodiscard]] TomlValue at(std::string_view key) const;
  /// The prose under an optional key, or else an empty string. Tabs become spaces.
  [[nodiscard]] std::string stringAt(std::string_view key) const;

 private:
  const toml::node* node_;
  std::string key_;
  std::string_view text_;
};

/// Throws Error.
toml::table parseToml(std::string_view text);

}  // namespace slr::papers
