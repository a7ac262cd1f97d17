#pragma once

#include <concepts>
#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "wording/phrase.hpp"

namespace slr::report {

/// Code is what comes from a grammar or a word. A Conflict is a cell with several actions.
enum class Style { Plain, Code, Strong, Faint, Good, Bad, Conflict };

/// Where a span leads, in a format that can follow it.
struct Link {
  /// Of the grammar's file.
  struct Line {
    int number;
  };
  /// The heading that has this among its anchors, in what `explain` says.
  struct Conflict {
    std::string anchor;
  };
  /// A command on the same grammar, or with no name the same command. A flag has no value.
  struct Command {
    std::string name;
    std::vector<std::pair<std::string, std::string>> options;
    /// The span is how a terminal asks for it, and no part of the sentence.
    bool isQuoted = false;
  };

  std::variant<Line, Conflict, Command> target;
};

struct Span {
  std::string text;
  Style style;
  std::shared_ptr<const Link> link{};
};

/// One line of styled text. It is valid UTF-8 without control characters, whatever went into it.
class Text {
 public:
  Text() = default;
  Text(std::string_view text, Style style = Style::Plain);
  Text(const std::string& text, Style style = Style::Plain) : Text{std::string_view{text}, style} {}
  Text(const char* text, Style style = Style::Plain) : Text{std::string_view{text}, style} {}
  template <std::integral Number>
  explicit Text(Number number, Style style = Style::Plain) : Text{std::to_string(number), style} {}

  Text& operator+=(const Text& more);
  friend Text operator+(Text text, const Text& more) { return text += more; }

  [[nodiscard]] const std::vector<Span>& spans() const { return spans_; }
  [[nodiscard]] bool empty() const { return spans_.empty(); }
  [[nodiscard]] std::string plain() const;
  [[nodiscard]] Text styled(Style style) const { return {plain(), style}; }
  [[nodiscard]] Text linked(const Link& link) const;
  /// For a format without links: neighbours of one style are one span again.
  [[nodiscard]] Text unlinked() const;
  /// In the columns of a terminal.
  [[nodiscard]] std::size_t width() const;
  /// Lines of at most `width` columns, broken at blanks where there are any. Never none.
  [[nodiscard]] std::vector<Text> wrapped(std::size_t width) const;

 private:
  std::vector<Span> spans_;
};

inline Text code(std::string_view text) { return {text, Style::Code}; }
Text join(const std::vector<Text>& texts, const Text& separator);

/// The text with control characters and stray bytes written as `\x1B`.
std::string visible(std::string_view text);
std::size_t displayWidth(std::string_view text);

/// Puts phrases into one language, and keeps the styles of their arguments.
class Voice {
 public:
  explicit Voice(Language language) : language_{language} {}

  template <class... Arguments>
  Text operator()(const detail::Phrase& phrase, const Arguments&... arguments) const {
    return fill(phrase, {Text{arguments}...});
  }
  [[nodiscard]] Text operator()(const Message& message) const { return message.text(language_); }
  [[nodiscard]] Language language() const { return language_; }

 private:
  [[nodiscard]] Text fill(const detail::Phrase& phrase, const std::vector<Text>& arguments) const;

  Language language_;
};

}  // namespace slr::report
