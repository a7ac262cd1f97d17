// A task's program has a copy of the library's steps that is compiled with -finstrument-functions,
// so each of them tells when it is entered. The steps' own sources need no mark for it.

#include "standins/borrowing.hpp"

#include <cxxabi.h>

#include <cstdlib>
#include <memory>

#include "checks/trial.hpp"

// NOLINTBEGIN(*-reserved-identifier,*-identifier-naming,cert-dcl*,*-macro-parentheses): the
// toolchain's names.
#define SLR_STEP(tasks, symbol) extern "C" void symbol();
#include "standins/steps.def"
#undef SLR_STEP

namespace slr::lab {
namespace {

struct Watched {
  const void* address;
  const char* symbol;
};

// Plain data, since a step may be entered before main.
std::array<Watched, 8> watched{};

std::string nameOfSymbol(const char* symbol) {
  const std::unique_ptr<char, void (*)(void*)> signature{
      abi::__cxa_demangle(symbol, nullptr, nullptr, nullptr), std::free};
  const std::string name = signature ? signature.get() : symbol;
  return name.substr(0, name.find('('));
}

}  // namespace

void forbidBorrowing(std::string_view task) {
  const std::string word = fmt::format(" {} ", task);
  std::size_t count = 0;
#define SLR_STEP(tasks, symbol)                                     \
  if (std::string_view{tasks}.find(word) != std::string_view::npos) \
    watched.at(count++) = {reinterpret_cast<const void*>(&symbol), #symbol};
#include "standins/steps.def"
#undef SLR_STEP
}

}  // namespace slr::lab

extern "C" void __cyg_profile_func_enter(void* function, void* /*caller*/) {
  using namespace slr::lab;
  for (const Watched& step : watched) {
    if (step.address == nullptr) return;
    if (step.address == function)
      endAsBorrowed(text(slr::say::stepIsBorrowed(nameOfSymbol(step.symbol))));
  }
}

extern "C" void __cyg_profile_func_exit(void* /*function*/, void* /*caller*/) {}
// NOLINTEND(*-reserved-identifier,*-identifier-naming,cert-dcl*,*-macro-parentheses)
