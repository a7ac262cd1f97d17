#pragma once

#include <fmt/format.h>

#include <slr/wording/message.hpp>
#include <string>
#include <string_view>
#include <variant>

namespace slr::detail {

/// An entry of the catalogue (the .def files of this folder): one sentence in every language.
/// `{0}`, `{1}`… stand for its arguments, and calling the entry supplies them. `{0|rule|rules}` is
/// the word that agrees with a number.
struct Phrase {
  std::string_view english;
  std::string_view french;

  template <class... Arguments>
  Message operator()(const Arguments&... arguments) const {
    return Message{*this, {fmt::format("{}", arguments)...}};
  }

  /// The entry that a message was made from.
  static const Phrase& of(const Message& message) { return *message.phrase_; }
};

/// Literal text of the phrase, or the number of an argument.
using PhrasePart = std::variant<std::string_view, std::size_t>;

/// A phrase in one language, with its plurals chosen by `arguments`.
std::vector<PhrasePart> partsOf(const Phrase& phrase, Language language,
                                const std::vector<std::string>& arguments);

}  // namespace slr::detail

#define SLR_PHRASE(name, english, french) inline constexpr detail::Phrase name{english, french};
