#include "command/frame/options.hpp"

#include <cctype>

#include "analysis/lookahead/lookahead_sets.hpp"

#include "text/numbers.hpp"

namespace slr::command {

Option flag(std::string name, const detail::Phrase& help, bool& target) {
  return {Option::Kind::Flag, std::move(name), "", &help,
          [&target](const std::string& /*value*/) { target = true; }};
}

Option operand(std::string name, const detail::Phrase& help, std::string& target) {
  Option option = text(std::move(name), "", help, target);
  option.kind = Option::Kind::RequiredValue;
  return option;
}

Option list(std::string name, std::string_view placeholder, const detail::Phrase& help,
            std::vector<std::string>& target) {
  return {Option::Kind::List, std::move(name), placeholder, &help,
          [&target](const std::string& value) { target.push_back(value); }};
}

Option lookahead(const detail::Phrase& help, std::optional<std::size_t>& target) {
  const auto take = [&target](const std::string& value) {
    if (value.size() != 1 || value < "1" || value > std::to_string(detail::mostLookahead))
      throw Error{say::notALookahead(value, detail::mostLookahead)};
    target = std::stoul(value);
  };
  return {Option::Kind::Value, "--lookahead", "K", &help, take};
}

Option limit(std::string name, const detail::Phrase& help, std::size_t& target, std::size_t most) {
  const auto take = [name, most, &target](const std::string& value) {
    target = numberFrom(value, name, most);
  };
  return {Option::Kind::Limit, std::move(name), "N", &help, take};
}

Option wholeNumber(std::string name, const detail::Phrase& help, std::size_t& target,
                   std::size_t most) {
  Option option = limit(std::move(name), help, target, most);
  option.kind = Option::Kind::Value;
  return option;
}

std::size_t numberFrom(const std::string& text, std::string_view option, std::size_t most) {
  if (const std::optional<std::size_t> value = detail::scaledNumberIn(text, most)) return *value;
  throw Error{say::notANumber(option, text, most)};
}

std::string optionOf(LimitExceeded::Limit limit) {
  switch (limit) {
    case LimitExceeded::Limit::GrammarSize: return "--max-file-size";
    case LimitExceeded::Limit::Rules: return "--max-rules";
    case LimitExceeded::Limit::States: return "--max-states";
    case LimitExceeded::Limit::InputSize: return "--max-input";
    case LimitExceeded::Limit::Steps: return "--max-steps";
    case LimitExceeded::Limit::OutputSize: break;
  }
  return "--max-output";
}

}  // namespace slr::command
