#include <fmt/args.h>

#include <slr/wording/message.hpp>
#include <utility>

#include "wording/phrase.hpp"

namespace slr {

Message::Message(const detail::Phrase& phrase, std::vector<std::string> arguments)
    : phrase_{&phrase}, arguments_{std::move(arguments)} {}

std::string Message::text(Language language) const {
  fmt::dynamic_format_arg_store<fmt::format_context> store;
  for (const std::string& argument : arguments_) store.push_back(argument);
  return fmt::vformat(language == Language::French ? phrase_->french : phrase_->english, store);
}

Error::Error(Message message) : std::runtime_error{message.text()}, message_{std::move(message)} {}

LimitExceeded::LimitExceeded(Limit limit, Message message)
    : Error{std::move(message)}, limit_{limit} {}

}  // namespace slr
