#pragma once

// The semantic actions that slr's programs and their peers have in common.

#include <charconv>
#include <cstdio>
#include <deque>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace values {

inline long numberOf(std::string_view text) {
  long number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

// These wrap round, so that any input has a value.
inline long sum(long one, long other) { return static_cast<long>(0UL + one + other); }
inline long difference(long one, long other) { return static_cast<long>(0UL + one - other); }
inline long product(long one, long other) { return static_cast<long>(1UL * one * other); }

struct Json {
  using Array = std::vector<Json*>;
  struct Member {
    Json* key;
    Json* value;
  };

  /// An object is the Array of its members. A string keeps its escapes.
  std::variant<std::nullptr_t, bool, double, std::string, Member, Array> data;
};

inline Json* append(Json* list, Json* element) {
  std::get<Json::Array>(list->data).push_back(element);
  return list;
}

/// Owns the nodes, since a value of Bison's C parser can be no more than a pointer.
class JsonDocument {
 public:
  Json* null() { return add(nullptr); }
  Json* boolean(bool value) { return add(value); }
  Json* number(std::string_view text) { return add(decimalOf(text)); }
  Json* string(std::string_view text) { return add(std::string{text.substr(1, text.size() - 2)}); }
  Json* member(Json* key, Json* value) { return add(Json::Member{key, value}); }
  Json* list() { return add(Json::Array{}); }

  /// Enough to show that two programs built the same.
  void printSummary(const Json& root) const {
    std::printf("%zu nodes, %zu at the top\n", nodes_.size(),
                std::get<Json::Array>(root.data).size());
  }

 private:
  static double decimalOf(std::string_view text) {
    double number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
  }

  template <class Data>
  Json* add(Data data) {
    return &nodes_.emplace_back(Json{std::move(data)});
  }

  std::deque<Json> nodes_;
};

}  // namespace values
