%define api.value.type {long}
%code requires { #include "values.hpp" }
%code {
  int yylex();
  extern FILE* yyin;
  static void yyerror(const char*) {}
}
%token NUMBER
%%
all: e { std::printf("%ld\n", $1); };
e: e '+' t { $$ = values::sum($1, $3); } | e '-' t { $$ = values::difference($1, $3); } | t;
t: t '*' f { $$ = values::product($1, $3); } | f;
f: '(' e ')' { $$ = $2; } | NUMBER;
%%
int main(int argc, char* argv[]) {
  return argc == 2 && (yyin = std::fopen(argv[1], "rb")) ? 2 * yyparse() : 2;
}
