%option noyywrap nounput noinput never-interactive
%{
#include "json.hpp"
#define TEXT std::string_view(yytext, yyleng)
%}
%%
[ \t\n\r]+ ;
\"([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\" { yylval = json.string(TEXT); return STRING; }
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)? { yylval = json.number(TEXT); return NUMBER; }
true return IS_TRUE;
false return IS_FALSE;
null return IS_NULL;
. return yytext[0];
