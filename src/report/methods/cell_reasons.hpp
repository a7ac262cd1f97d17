#pragma once

#include <slr/builder/method.hpp>

#include "report/pages/page.hpp"

namespace slr::report {

/// Why a method's rules put an entry in a cell, or keep it out. Precedence comes after them.
struct CellReason {
  bool holds;
  /// `r2`; or `Not r2`, or `Empty`.
  Text entry;
  Text why;
};

/// Of an LR table. Those that hold come first.
std::vector<CellReason> reasonsOfCell(const Page& page, const AnnotatedTable& table, Method method,
                                      StateNumber state, const Symbol& symbol);
/// Of the LL(1) table: one for each rule of `head`.
std::vector<CellReason> reasonsOfCell(const Page& page, const NonTerminalSymbol& head,
                                      const TerminalSymbol& terminal);

void writeReasons(const Page& page, const std::vector<CellReason>& reasons);

}  // namespace slr::report
