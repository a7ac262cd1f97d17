#pragma once

#include <cstddef>
#include <slr/parser/token.hpp>

/// What Bison's parsers read and count.
struct PeerRun {
  const slr::Token* next;
  std::size_t reductions = 0;

  /// With api.token.raw, 0 is the end and the declared tokens start at 3: Bison translates nothing.
  int read() {
    const int kind = next++->kind;
    return kind < 0 ? 0 : kind + 3;
  }
};

int expressionsparse(PeerRun& run);
int jsonparse(PeerRun& run);
int expressionsGlrparse(PeerRun& run);
int jsonGlrparse(PeerRun& run);
