#include <array>
#include <slr/parser/input_buffer.hpp>

#include "parser/lexing/scanner.hpp"
#include "parser/lexing/token_source.hpp"

namespace slr {
namespace {

using Terminals = std::vector<TerminalSymbol>;

class UserLexer final : public detail::TokenSource {
 public:
  UserLexer(Terminals terminals, std::function<Token()> nextToken)
      : TokenSource{std::make_shared<const Terminals>(std::move(terminals))},
        nextToken_{std::move(nextToken)} {}

  std::span<const Token> read() override {
    token_ = nextToken_();
    return {&token_, 1};
  }
  [[nodiscard]] bool canReadAhead() const override { return false; }

 private:
  std::function<Token()> nextToken_;
  Token token_;
};

class TokensInMemory final : public detail::TokenSource {
 public:
  TokensInMemory(Terminals terminals, std::span<const Token> tokens)
      : TokenSource{std::make_shared<const Terminals>(std::move(terminals))}, tokens_{tokens} {
    if (!tokens.empty()) end_.position = tokens.back().position;
  }

  TokensInMemory(Terminals terminals, std::vector<Token>&& tokens)
      : TokensInMemory{std::move(terminals), std::span<const Token>{tokens}} {
    owned_ = std::move(tokens);  // The span stays valid.
  }

  std::span<const Token> read() override {
    if (tokens_.empty()) return {&end_, 1};
    return std::exchange(tokens_, {});
  }

 private:
  std::vector<Token> owned_;
  std::span<const Token> tokens_;
  Token end_;
};

}  // namespace

InputBuffer::InputBuffer(std::unique_ptr<detail::TokenSource> source)
    : source_{std::move(source)}, pending_{source_->read()} {}

InputBuffer::InputBuffer(std::string text, const Lexer& lexer)
    : InputBuffer{std::make_unique<detail::Scanner>(lexer.lexicon(), std::move(text))} {}

InputBuffer InputBuffer::viewing(std::string_view text, const Lexer& lexer) {
  return InputBuffer{std::make_unique<detail::Scanner>(lexer.lexicon(), text)};
}

InputBuffer::InputBuffer(Terminals terminals, std::function<Token()> nextToken)
    : InputBuffer{std::make_unique<UserLexer>(std::move(terminals), std::move(nextToken))} {}

InputBuffer::InputBuffer(Terminals terminals, std::span<const Token> tokens)
    : InputBuffer{std::make_unique<TokensInMemory>(std::move(terminals), tokens)} {}

InputBuffer::InputBuffer(Terminals terminals, std::vector<Token>&& tokens)
    : InputBuffer{std::make_unique<TokensInMemory>(std::move(terminals), std::move(tokens))} {}

InputBuffer::InputBuffer(InputBuffer&& other) noexcept { *this = std::move(other); }

InputBuffer& InputBuffer::operator=(InputBuffer&& other) noexcept {
  static constexpr std::array<Token, 1> onlyTheEnd{};
  source_ = std::exchange(other.source_, nullptr);
  pending_ = std::exchange(other.pending_, onlyTheEnd);
  index_ = std::exchange(other.index_, 0);
  return *this;
}

InputBuffer::~InputBuffer() = default;

const detail::TokenSource& InputBuffer::source() const {
  if (source_) return *source_;
  static const TokensInMemory nothing{{}, std::span<const Token>{}};
  return nothing;
}

const TerminalSymbol& InputBuffer::currentSymbol() const {
  return source().symbolOf(currentToken());
}

void InputBuffer::advance() {
  if (currentToken().kind != Token::end) skip(1);
}

void InputBuffer::skip(std::size_t count) {
  pending_ = count < pending_.size() ? pending_.subspan(count) : source_->read();
  index_ += static_cast<int>(count);
}

bool InputBuffer::canReadAhead() const { return source().canReadAhead(); }

}  // namespace slr
