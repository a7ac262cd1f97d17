#pragma once

#include <memory>
#include <slr/parser/lexer.hpp>
#include <string_view>

namespace slr {

/// A token pattern in RE2's syntax, on UTF-8. It takes the longest match, unless it has a lazy
/// repetition such as `.*?` or the flag `(?U)`: it then matches as in Perl, so that `<.*?>` ends
/// at the first `>`.
class RegexPattern final : public Pattern {
 public:
  /// Throws Error if the expression is invalid, or matches the empty text.
  explicit RegexPattern(std::string_view expression);

  [[nodiscard]] std::size_t match(std::string_view text, std::size_t offset) const override;
  [[nodiscard]] bool canStartWith(unsigned char byte) const override;

 private:
  [[nodiscard]] const detail::AsciiAutomaton* asciiAutomaton() const override;

  struct Compiled;
  detail::Handle<const Compiled> compiled_;
};

}  // namespace slr
