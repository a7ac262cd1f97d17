#include "decode_command.hpp"

#include "text/unicode/decoding.hpp"
#include "wording/reader.hpp"

namespace slr::web {

using namespace command;

namespace {

class DecodeCommand final : public Command {
  void declare(Options& options) override {
    options.push_back(operand("GRAMMAR", say::helpGrammar, name_));
    options.push_back(text("--encoding", "NAME", say::helpEncoding, encoding_));
  }

  Status run(Context& context) override {
    const std::size_t most = ReadOptions{}.maxBytes;
    const detail::DecodedText decoded =
        context.readFile(name_, most, [&](const std::string& bytes) {
          return detail::decode(encoding_ ? detail::convertedToUtf8(bytes, *encoding_) : bytes);
        });
    if (decoded.guessedAt) {
      const bool makesSense = decoded.nonsense.empty();
      context.tell({report::Severity::Warning,
                    context.voice()(makesSense ? say::readAsWindows1252 : say::notWindows1252),
                    name_, makesSense ? *decoded.guessedAt : decoded.nonsense.front()});
    }
    report::Output output{SIZE_MAX};
    context.host().write(output << decoded.text, std::nullopt);
    return Status::Done;
  }

  std::string name_;
  std::optional<std::string> encoding_;
};

}  // namespace

Entry decodeCommand() {
  return {"decode", &say::helpDecode, &say::examplesDecode, std::make_unique<DecodeCommand>()};
}

}  // namespace slr::web
