%define api.value.type {values::Json*}
%code requires {
  #include "values.hpp"
  inline values::JsonDocument json;
}
%code {
  int yylex();
  extern FILE* yyin;
  static void yyerror(const char*) {}
}
%token STRING NUMBER IS_TRUE IS_FALSE IS_NULL
%%
all: value { json.printSummary(*$1); };
value: object | array | STRING | NUMBER | IS_TRUE { $$ = json.boolean(true); }
     | IS_FALSE { $$ = json.boolean(false); } | IS_NULL { $$ = json.null(); };
object: '{' '}' { $$ = json.list(); } | '{' members '}' { $$ = $2; };
members: member { $$ = values::append(json.list(), $1); }
       | members ',' member { $$ = values::append($1, $3); };
member: STRING ':' value { $$ = json.member($1, $3); };
array: '[' ']' { $$ = json.list(); } | '[' elements ']' { $$ = $2; };
elements: value { $$ = values::append(json.list(), $1); }
        | elements ',' value { $$ = values::append($1, $3); };
%%
int main(int argc, char* argv[]) {
  return argc == 2 && (yyin = std::fopen(argv[1], "rb")) ? 2 * yyparse() : 2;
}
