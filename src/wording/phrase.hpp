#pragma once

#include <fmt/format.h>

#include <slr/wording/message.hpp>
#include <string>
#include <string_view>

namespace slr::detail {

/// An entry of the catalogue (the .def files of this folder): one sentence in every language.
/// `{0}`, `{1}`… stand for its arguments, and calling the entry supplies them.
struct Phrase {
  std::string_view english;
  std::string_view french;

  template <class... Arguments>
  Message operator()(const Arguments&... arguments) const {
    return Message{*this, {fmt::format("{}", arguments)...}};
  }
};

}  // namespace slr::detail

#define SLR_PHRASE(name, english, french) inline constexpr detail::Phrase name{english, french};
