#include <array>
#include <slr/builder/analysis_table_builders.hpp>
#include <slr/builder/method.hpp>

#include "wording/library.hpp"

namespace slr {

std::string_view nameOf(Method method) {
  constexpr std::array names{"LR(0)", "SLR(1)", "LALR(1)", "LR(1)", "LL(1)"};
  return names.at(static_cast<std::size_t>(method));
}

AnnotatedTable computeAnnotatedTable(const Grammar& grammar, Method method,
                                     const AutomatonOptions& options) {
  switch (method) {
    case Method::LR0:
      return LR0AnalysisTableBuilder{{.automatonBuilder = FastLRAutomatonBuilder{options}}}
          .computeAnnotatedTable(grammar);
    case Method::SLR:
      return SLRAnalysisTableBuilder{{.automatonBuilder = FastLRAutomatonBuilder{options}}}
          .computeAnnotatedTable(grammar);
    case Method::LALR:
      return LALRAnalysisTableBuilder{{.automatonBuilder = FastLALRAutomatonBuilder{options}}}
          .computeAnnotatedTable(grammar);
    case Method::LR1:
      return LR1AnalysisTableBuilder{{.automatonBuilder = FastLR1AutomatonBuilder{options}}}
          .computeAnnotatedTable(grammar);
    case Method::LL1: break;
  }
  throw Error{say::noAutomatonInLL1()};
}

}  // namespace slr
