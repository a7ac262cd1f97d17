#include <slr/parser/token.hpp>

namespace slr {
namespace {

/// A made-up token is an empty view of this, so that Token needs no field for it.
constexpr char madeUpText = 0;

}  // namespace

Token Token::madeUp(int kind, Position position) { return {kind, {&madeUpText, 0}, position}; }

bool Token::isMadeUp() const { return text.data() == &madeUpText; }

}  // namespace slr
