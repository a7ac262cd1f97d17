// The module's entry: it asks for a request, and runs that command.

#include "channel.hpp"
#include "decode_command.hpp"
#include "practise_command.hpp"
#include "script_host.hpp"

#ifdef __EMSCRIPTEN__
#define SLR_EXPORT(name) __attribute__((export_name(name)))
#else
#define SLR_EXPORT(name)
#endif

namespace slr::web {
namespace {

Windows windowsOf(const report::Json& list) {
  Windows windows;
  for (const report::Json& json : list) {
    Window& window = windows[json.at("block")];
    window.row = json.value("row", std::size_t{0});
    window.column = json.value("column", std::size_t{0});
    window.isUnfolded = json.value("isUnfolded", false);
    if (json.contains("cell"))
      window.cell = report::Replay::Cell{json["cell"].at("row"), json["cell"].at("column")};
  }
  return windows;
}

}  // namespace

/// Returns the exit status.
extern "C" SLR_EXPORT("run") int runRequest() {
  const auto request = report::Json::parse(send({{"kind", "request"}}).bytes);
  std::optional<ScriptHost::Parts> parts;
  if (request.contains("parts"))
    parts = {windowsOf(request["parts"].at("rules")), windowsOf(request["parts"].at("result"))};
  ScriptHost host{parts};
  std::vector<command::Entry> own;
  own.push_back(decodeCommand());
  own.push_back(practiseCommand());
  return static_cast<int>(command::run(request.at("arguments"), host, std::move(own)));
}

}  // namespace slr::web
