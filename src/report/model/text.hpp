#pragma once

#include <concepts>
#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "wording/phrase.hpp"

namespace slr::report {

/// Code is for text that comes from a grammar or an input word. Conflict is for a cell with several
/// actions.
enum class Style { Plain, Code, Strong, Faint, Good, Bad, Conflict };

/// The target of a span, in a format that supports links.
struct Link {
  /// A line of the grammar file.
  struct Line {
    int number;
  };
  /// The heading in the output of `explain` that has this anchor.
  struct Conflict {
    std::string anchor;
  };
  /// A cell of the table of the current method. Column 0 names the rows.
  struct Cell {
    std::size_t row;
    std::size_t column;
  };
  /// A command on the same grammar. An empty name means the current command. An option that is a
  /// flag has an empty value.
  struct Command {
    std::string name;
    std::vector<std::pair<std::string, std::string>> options;
    /// Whether the span is the command line as typed in a terminal, rather than ordinary words of
    /// the sentence.
    bool isQuoted = false;
  };

  std::variant<Line, Conflict, Cell, Command> target;
};

struct Span {
  std::string text;
  Style style;
  std::shared_ptr<const Link> link{};
};

/// One line of styled text. It is always valid UTF-8 without control characters, whatever bytes it
/// was built from.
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
  /// Removes the links, for a format that has none. Adjacent spans of the same style are merged.
  [[nodiscard]] Text unlinked() const;
  /// The width in terminal columns.
  [[nodiscard]] std::size_t width() const;
  /// Wraps the text into lines of at most `width` columns, breaking at spaces where possible.
  /// Returns at least one line.
  [[nodiscard]] std::vector<Text> wrapped(std::size_t width) const;

 private:
  std::vector<Span> spans_;
};

inline Text code(std::string_view text) { return {text, Style::Code}; }
Text join(const std::vector<Text>& texts, const Text& separator);

/// Returns the text with control characters and invalid UTF-8 bytes escaped, as in `\x1B`.
std::string visible(std::string_view text);
std::size_t displayWidth(std::string_view text);

/// Formats phrases in one language, and preserves the styles of their arguments.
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
