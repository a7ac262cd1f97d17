%option noyywrap nounput noinput never-interactive
%{
#include "calculator.hpp"
#define TEXT std::string_view(yytext, yyleng)
%}
%%
[ \t\n\r]+ ;
[0-9]+ { yylval = values::numberOf(TEXT); return NUMBER; }
. return yytext[0];
