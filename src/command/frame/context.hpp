#pragma once

#include "command/frame/host.hpp"
#include "wording/reader.hpp"

namespace slr::command {

/// Ends a command with Status::NoAnswer, for an error that is located in an input.
struct Refusal : std::exception {
  explicit Refusal(report::Notice told) : notice{std::move(told)} {}

  report::Notice notice;
};

/// The host of one run of a command, and the language of the messages.
class Context {
 public:
  /// `language` is that of --lang, if it was given.
  Context(Host& host, std::optional<Language> language)
      : host_{host},
        voice_{language.value_or(Language::English)},
        isLanguageNamed_{language.has_value()} {}

  [[nodiscard]] Host& host() const { return host_; }
  [[nodiscard]] const report::Voice& voice() const { return voice_; }
  [[nodiscard]] std::optional<Language> namedLanguage() const {
    return isLanguageNamed_ ? std::optional{voice_.language()} : std::nullopt;
  }
  /// Has no effect if --lang was given.
  void preferLanguage(Language language) {
    if (!isLanguageNamed_) voice_ = report::Voice{language};
  }

  void tell(const report::Notice& notice) const { host_.tell(notice, voice_); }
  void noteProgress(std::size_t states = 0) const { host_.noteProgress(states, voice_); }

  /// An error's message. For an exceeded limit, it includes the option that raises the limit.
  [[nodiscard]] report::Text describe(const Error& error) const;

  /// Returns the result of `work`. Any Error becomes a Refusal that names an input.
  template <class Work>
  [[nodiscard]] auto blaming(const std::string& name, Work work) const {
    try {
      return work();
    } catch (const Error& error) {
      throw Refusal{noticeOf(error, name)};
    }
  }

  /// Reads an input, and returns the result of calling `take` on its bytes. Any Error becomes a
  /// Refusal that names the input. `ifTooLarge` is the error to report if the input exceeds
  /// `limit`.
  template <class Take>
  [[nodiscard]] auto read(const std::string& name, std::size_t limit,
                          const LimitExceeded& ifTooLarge, Take take) const {
    return blaming(name, [&] {
      std::optional<std::string> bytes = host_.read(name, limit);
      if (!bytes) throw LimitExceeded{ifTooLarge};
      return take(std::move(*bytes));
    });
  }

  /// The same, for an input whose limit is that of --max-file-size.
  template <class Take>
  [[nodiscard]] auto readFile(const std::string& name, std::size_t limit, Take take) const {
    return read(name, limit, {LimitExceeded::Limit::GrammarSize, say::fileTooLarge(limit)}, take);
  }

 private:
  [[nodiscard]] report::Notice noticeOf(const Error& error, const std::string& name) const;

  Host& host_;
  report::Voice voice_;
  bool isLanguageNamed_;
};

/// How an input is named in messages.
inline std::string displayName(const std::string& name) { return name == "-" ? "<stdin>" : name; }

}  // namespace slr::command
