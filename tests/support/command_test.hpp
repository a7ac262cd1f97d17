#pragma once

#include <nlohmann/json.hpp>

#include "support/memory_host.hpp"
#include "support/support.hpp"

namespace slr::test {

/// Runs commands on a grammar, in memory, and expects an exit status.
class CommandTest : public testing::Test {
 protected:
  std::string said(const std::string& grammar, std::vector<std::string> arguments, int status = 0) {
    host.inputs["g"] = grammar;
    arguments.insert(arguments.begin() + 1, "g");
    EXPECT_EQ(host.run(arguments), status) << host.told();
    return host.outputs["-"] + host.told();
  }

  nlohmann::json json(const std::string& grammar, std::vector<std::string> arguments,
                      int status = 0) {
    arguments.emplace_back("--format=json");
    said(grammar, arguments, status);
    return nlohmann::json::parse(host.outputs["-"]);
  }

  MemoryHost host;
};

}  // namespace slr::test
