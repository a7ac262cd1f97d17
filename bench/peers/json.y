/* examples/json.grammar, with its terminals in the same order. It reads tokens in memory, or
   WITH_FLEX is a program that reads a file. */
%define api.prefix {json}
%define api.pure true
%define api.token.raw
%parse-param {PeerRun& run}
%code requires { struct PeerRun; }
%code {
  #ifdef WITH_FLEX
    #include <cstdio>
    struct PeerRun { unsigned long reductions = 0; };
    int flexLex();
    extern FILE* yyin;
    #undef yylex
    #define yylex(value) flexLex()
  #else
    #include "peers.hpp"
    #define jsonlex(value) run.read()
  #endif
  #define COUNT ++run.reductions
  static void jsonerror(PeerRun&, const char*) {}
}
%token STRING NUMBER IS_TRUE IS_FALSE IS_NULL LBRACE RBRACE COMMA COLON LBRACKET RBRACKET
%%
value: object { COUNT; } | array { COUNT; } | STRING { COUNT; } | NUMBER { COUNT; }
     | IS_TRUE { COUNT; } | IS_FALSE { COUNT; } | IS_NULL { COUNT; };
object: LBRACE RBRACE { COUNT; } | LBRACE members RBRACE { COUNT; };
members: member { COUNT; } | members COMMA member { COUNT; };
member: STRING COLON value { COUNT; };
array: LBRACKET RBRACKET { COUNT; } | LBRACKET elements RBRACKET { COUNT; };
elements: value { COUNT; } | elements COMMA value { COUNT; };
%%
#ifdef WITH_FLEX
int main(int argc, char* argv[]) {
  PeerRun run;
  return argc == 2 && (yyin = std::fopen(argv[1], "rb")) ? jsonparse(run) : 2;
}
#endif
