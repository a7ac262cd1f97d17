#pragma once

#include <memory>
#include <slr/parser/slr_parser.hpp>

namespace slr {

namespace detail {
class DenseTables;
}

/// An SLRParser that runs a tight loop while nobody observes it. It gives the same results, and
/// still executes any command that is not exactly one of the library's four. It gets faster as it
/// meets the table's cells, so keep one for many words, and do not change a table that it shares.
/// The loop hands commands a Parser of its own: a listener cannot call that of this object.
class FastSLRParser final : public SLRParser {
 public:
  explicit FastSLRParser(const Shared<AnalysisTable>& table);
  FastSLRParser(Shared<AnalysisTable> table, Lexer lexer);
  FastSLRParser(FastSLRParser&& other) noexcept;
  FastSLRParser& operator=(FastSLRParser&& other) noexcept;
  ~FastSLRParser() override;

 protected:
  std::size_t run(InputBuffer& input, ParseListener* listener) override;

 private:
  std::unique_ptr<detail::DenseTables> tables_;  // Made when first needed.
};

}  // namespace slr
