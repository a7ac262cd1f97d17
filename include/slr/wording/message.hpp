#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace slr {

enum class Language { English, French };

namespace detail {
struct Phrase;
}

/// A message from the library. Its language is chosen when `text` is called.
class Message {
 public:
  Message(const detail::Phrase& phrase, std::vector<std::string> arguments);

  [[nodiscard]] std::string text(Language language = Language::English) const;

 private:
  friend struct detail::Phrase;

  const detail::Phrase* phrase_;  // Points into the catalogue, which is static.
  std::vector<std::string> arguments_;
};

/// The base class of the library's exceptions. `what()` returns the message in English.
class Error : public std::runtime_error {
 public:
  explicit Error(Message message);

  [[nodiscard]] const Message& message() const { return message_; }

 private:
  Message message_;
};

/// Thrown when a computation exceeds a limit set by the caller.
class LimitExceeded : public Error {
 public:
  enum class Limit { GrammarSize, Rules, States, InputSize, OutputSize, Steps };

  LimitExceeded(Limit limit, Message message);

  [[nodiscard]] Limit limit() const { return limit_; }

 private:
  Limit limit_;
};

}  // namespace slr
