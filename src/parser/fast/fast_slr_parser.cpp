#include <slr/parser/fast_slr_parser.hpp>

#include "parser/fast/dense_table.hpp"
#include "parser/fast/tight_loop.hpp"

namespace slr {

FastSLRParser::FastSLRParser(const Shared<AnalysisTable>& table)
    : FastSLRParser{table, Lexer{table->terminals()}} {}

FastSLRParser::FastSLRParser(Shared<AnalysisTable> table, Lexer lexer)
    : SLRParser{std::move(table), std::move(lexer)} {}

FastSLRParser::FastSLRParser(FastSLRParser&& other) noexcept = default;
FastSLRParser& FastSLRParser::operator=(FastSLRParser&& other) noexcept = default;
FastSLRParser::~FastSLRParser() = default;

std::size_t FastSLRParser::run(InputBuffer& input, ParseListener* listener) {
  if (!tables_) tables_ = std::make_unique<detail::DenseTables>(table());
  const auto dense = isObserved() ? nullptr : tables_->tableFor(listener);
  if (!dense) return SLRParser::run(input, listener);
  return detail::TightLoop{*dense, input, listener}.run();
}

}  // namespace slr
