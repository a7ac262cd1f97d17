#include "channel.hpp"

#ifdef __EMSCRIPTEN__
#define SLR_IMPORT(name) __attribute__((import_module("host"), import_name(name)))
#else
#define SLR_IMPORT(name)
#endif

extern "C" {
/// Returns the size of the answer, with its bits inverted if it is a failure.
SLR_IMPORT("send")
int hostSend(const char* message, std::size_t messageSize, const char* payload,
             std::size_t payloadSize);
/// Copies that answer.
SLR_IMPORT("receive") void hostReceive(char* bytes);
}

namespace slr::web {

Answer send(const report::Json& message, std::string_view payload) {
  const std::string text = report::dumped(message);
  const int size = hostSend(text.data(), text.size(), payload.data(), payload.size());
  Answer answer{size < 0, std::string(static_cast<std::size_t>(size < 0 ? ~size : size), '\0')};
  hostReceive(answer.bytes.data());
  return answer;
}

}  // namespace slr::web
