#include "parser/errors/made_up_token.hpp"

#include <array>

namespace slr {
namespace {

/// A made-up token is an empty view of this, so that Token needs no field for it.
constexpr std::array<char, 1> madeUpText{};

}  // namespace

Token detail::madeUpToken(int kind, Position position) {
  return {kind, madeUpText.data(), position};
}

bool Token::isMadeUp() const { return text.data() == madeUpText.data(); }

}  // namespace slr
