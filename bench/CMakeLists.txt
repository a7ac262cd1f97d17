find_package(BISON 3.6 REQUIRED)
find_package(FLEX REQUIRED)

# The peers are compiled with the same compiler and optimisation as the library.
set(out "${CMAKE_CURRENT_BINARY_DIR}")
bison_target(expressions peers/expressions.y "${out}/expressions.cpp")
bison_target(json peers/json.y "${out}/json.cpp" DEFINES_FILE "${out}/json.hpp")
bison_target(json_text peers/json.y "${out}/json_text.cpp")
# The same grammars as GLR parsers, under other names.
foreach(name expressions json)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS peers/${name}.y)
  file(READ peers/${name}.y text)
  string(REPLACE "%define api.prefix {${name}}" "%glr-parser %define api.prefix {${name}Glr}" text "${text}")
  string(REGEX REPLACE "${name}(lex|error)" "${name}Glr\\1" text "${text}")
  file(CONFIGURE OUTPUT ${name}_glr.y CONTENT "@text@" @ONLY)
  bison_target(${name}_glr "${out}/${name}_glr.y" "${out}/${name}_glr.cpp")
endforeach()
flex_target(json_lexer peers/json.l "${out}/json_lexer.cpp")
add_flex_bison_dependency(json_lexer json)

add_library(bison_parsers STATIC ${BISON_expressions_OUTPUTS} ${BISON_json_OUTPUTS}
            ${BISON_expressions_glr_OUTPUTS} ${BISON_json_glr_OUTPUTS})
target_include_directories(bison_parsers PRIVATE peers)
target_link_libraries(bison_parsers PUBLIC slr::core)

add_executable(json_flex_bison ${BISON_json_text_OUTPUTS} ${FLEX_json_lexer_OUTPUTS})
target_include_directories(json_flex_bison PRIVATE peers "${out}")
target_compile_definitions(json_flex_bison PRIVATE WITH_FLEX)

foreach(program steps_benchmark parse_benchmark json_lab)
  add_executable(${program} ${program}.cpp)
  slr_configure(${program})
  target_link_libraries(${program} PRIVATE slr::slr benchmark::benchmark)
  target_compile_definitions(${program} PRIVATE SLR_EXAMPLES="${PROJECT_SOURCE_DIR}/examples")
endforeach()
target_link_libraries(parse_benchmark PRIVATE bison_parsers)
