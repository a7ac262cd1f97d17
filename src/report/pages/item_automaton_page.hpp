#pragma once

#include "analysis/lookahead/item_automaton.hpp"
#include "report/pages/page.hpp"

namespace slr::report {

struct ItemAutomatonResult {
  detail::ItemAutomaton automaton;
};

void writePage(const Page& page, const ItemAutomatonResult& result);
void writeJson(Output& output, const Subject& subject, const ItemAutomatonResult& result);

}  // namespace slr::report
