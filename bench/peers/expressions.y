/* examples/expressions.grammar, with its terminals in the same order. */
%define api.prefix {expressions}
%define api.pure true
%define api.token.raw
%parse-param {PeerRun& run}
%code requires { struct PeerRun; }
%code {
  #include "peers.hpp"
  #define expressionslex(value) run.read()
  static void expressionserror(PeerRun&, const char*) {}
}
%token PLUS TIMES OPEN CLOSE A
%%
e: e PLUS t { ++run.reductions; } | t { ++run.reductions; };
t: t TIMES f { ++run.reductions; } | f { ++run.reductions; };
f: OPEN e CLOSE { ++run.reductions; } | A { ++run.reductions; };
