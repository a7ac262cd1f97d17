#include <slr/parser/fast_slr_parser.hpp>

#include "parser/dense_table.hpp"
#include "parser/scoped_value.hpp"
#include "parser/tight_loop.hpp"

namespace slr {

FastSLRParser::FastSLRParser(const Shared<AnalysisTable>& table)
    : FastSLRParser{table, Lexer{table->terminals()}} {}

FastSLRParser::FastSLRParser(Shared<AnalysisTable> table, Lexer lexer)
    : SLRParser{std::move(table), std::move(lexer)},
      dense_{std::make_unique<detail::DenseTable>(this->table())} {
  if (!dense_->fitsInMemory()) dense_.reset();
}

FastSLRParser::FastSLRParser(FastSLRParser&& other) noexcept = default;
FastSLRParser& FastSLRParser::operator=(FastSLRParser&& other) noexcept = default;
FastSLRParser::~FastSLRParser() = default;

std::size_t FastSLRParser::run(InputBuffer& input, ParseListener* listener) {
  // A listener may parse another word with this parser; the outer loop's cells must not move.
  if (isObserved() || !dense_ || busy_) return SLRParser::run(input, listener);
  const detail::ScopedValue running{busy_, true};
  return detail::TightLoop{*dense_, input, listener}.run();
}

}  // namespace slr
