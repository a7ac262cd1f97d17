function(slr_library name)
  add_library(slr_${name} STATIC)
  slr_add_folders(slr_${name} ${ARGN})
  add_library(slr::${name} ALIAS slr_${name})
  set_target_properties(slr_${name} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  # Without this, position-independent code keeps GCC from inlining the library's own functions.
  target_compile_options(slr_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  slr_configure(slr_${name})
  slr_see_internals(slr_${name})
endfunction()

slr_library(core wording,text/*.cpp,grammar,parser builder runtime/general,runtime/recovery)
# The files that define the lab's steps are a unit of their own, so that the lab's checker can link
# its watched copy of them in their place.
file(GLOB steps CONFIGURE_DEPENDS builder/*_builder.cpp builder/*_builders.cpp builder/closure_computer.cpp
     builder/grammar_*.cpp builder/fast/fast_*.cpp builder/table/annotated_table.cpp parser/action_command.cpp
     parser/analysis_table.cpp parser/slr_parser.cpp parser/fast/fast_slr_parser.cpp)
set_source_files_properties(${steps} PROPERTIES UNITY_GROUP steps)
set(SLR_STEP_SOURCES ${steps} PARENT_SCOPE)
target_include_directories(slr_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(slr_core PUBLIC fmt::fmt)

if(SLR_CORE_ONLY)
  return()
endif()

slr_library(slr analysis text/unicode,text/markup,reader runtime/traces,classroom classroom/sheets)
target_link_libraries(slr_slr PUBLIC slr::core PRIVATE slr::utf8proc slr::re2 slr::iconv)

if(NOT SLR_BUILD_COMMAND AND NOT SLR_BUILD_ENGINE)
  return()
endif()

# The last three modules serve only the slr command and the page, and are not installed.
slr_library(papers papers)
target_link_libraries(slr_papers PUBLIC slr::slr PRIVATE slr::re2 slr::toml nlohmann_json::nlohmann_json)
slr_optimise_less(slr_papers 1)

slr_library(report report)
target_link_libraries(slr_report PUBLIC slr::papers nlohmann_json::nlohmann_json PRIVATE slr::utf8proc)
target_include_directories(slr_report PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
slr_optimise_less(slr_report 1)
foreach(asset page.css player.js form.css form.js)
  file(READ report/formats/${asset} content)
  file(CONFIGURE OUTPUT ${asset}.inc CONTENT "R\"asset(@content@)asset\"\n" @ONLY)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS report/formats/${asset})
endforeach()

slr_library(command command)
target_link_libraries(slr_command PUBLIC slr::report PRIVATE CLI11::CLI11)
target_include_directories(slr_command PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_compile_definitions(slr_command PUBLIC SLR_VERSION="${PROJECT_VERSION}")
slr_optimise_less(slr_command 1)

# Each file at the top of command/ is a command. The help lists these first, then any other.
set(commands check sets automaton table parse explain solve transform compare exercise paper mark)
file(GLOB files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/command" command/*.cpp)
list(TRANSFORM files REPLACE "[.]cpp$" "")
list(APPEND commands ${files})
list(REMOVE_DUPLICATES commands)
list(TRANSFORM commands REPLACE ".+" "SLR_COMMAND(\\0)")
list(JOIN commands "\n" commands)
file(CONFIGURE OUTPUT commands.inc CONTENT "@commands@\n" @ONLY)
