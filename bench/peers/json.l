/* flex's default tables. It counts no lines and checks no UTF-8, where slr does both. */
%option noyywrap nounput noinput never-interactive
%{
#include "json.hpp"
#define YY_DECL int flexLex()
%}
%%
[ \t\n\r]+ ;
\"([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\" return STRING;
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)? return NUMBER;
true return IS_TRUE;
false return IS_FALSE;
null return IS_NULL;
"{" return LBRACE;
"}" return RBRACE;
"," return COMMA;
":" return COLON;
"[" return LBRACKET;
"]" return RBRACKET;
. return JSONUNDEF;
