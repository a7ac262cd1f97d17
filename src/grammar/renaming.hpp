#pragma once

#include <map>
#include <slr/grammar/grammar.hpp>

namespace slr::detail {

/// A symbol that is not listed keeps its name.
using NewNames = std::map<Symbol, std::string>;

template <class Kind>
Kind renamed(const Kind& symbol, const NewNames& names) {
  return names.contains(symbol) ? Kind{names.at(symbol)} : symbol;
}

Grammar renamed(const Grammar& grammar, const NewNames& names);

}  // namespace slr::detail
