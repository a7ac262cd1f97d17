# What every target of the project is compiled with.
function(slr_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  if(MSVC)
    target_compile_options(${target} PUBLIC /utf-8)
    return()
  endif()
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor
                         -Woverloaded-virtual $<$<BOOL:${SLR_WARNINGS_AS_ERRORS}>:-Werror>)
  # GCC 12 wrongly sees overlapping copies in "text" + std::string (its bug 105651).
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  if(SLR_SANITIZERS)
    target_compile_options(${target} PRIVATE -fsanitize=${SLR_SANITIZERS} -fno-sanitize-recover=all
                           -fno-omit-frame-pointer)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS SLR_SANITIZED)
    target_link_options(${target} PUBLIC -fsanitize=${SLR_SANITIZERS})
  endif()
  if(SLR_COVERAGE)
    target_compile_options(${target} PRIVATE --coverage)
    target_link_options(${target} PUBLIC --coverage)
  endif()
  if(SLR_BUILD_FUZZERS AND SLR_FUZZ_COVERAGE)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endif()
endfunction()

# For code whose speed matters less than the time that it takes to compile.
function(slr_optimise_less target level)
  if(EMSCRIPTEN)
    set(level s) # In the page, its size matters most.
  endif()
  if(SLR_SANITIZERS)
    target_compile_options(${target} PRIVATE -O0)
  endif()
  target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O${level}>)
endfunction()

# Lets a target include the headers under src/, which are not installed.
function(slr_see_internals target)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}/src")
endfunction()

# Most of a build's time goes into the headers and templates that every file needs. A unity build
# reads them once for each unit: a folder, or several with commas between them. A file is in the last
# unit that names it, and must share no private name with the others there. Without a unity build,
# the headers are precompiled.
function(slr_add_folders target)
  foreach(unit ${ARGN})
    string(REPLACE "," ";" folders ${unit})
    slr_sources(sources ${folders})
    target_sources(${target} PRIVATE ${sources})
    string(MAKE_C_IDENTIFIER ${unit} unit)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SLR_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
  if(NOT SLR_UNITY_BUILD)
    slr_precompile(${target})
  endif()
endfunction()

function(slr_precompile target)
  target_precompile_headers(${target} PRIVATE <algorithm> <array> <deque> <functional> <map> <memory>
                            <optional> <set> <span> <unordered_map> <unordered_set> <variant> <vector>
                            <fmt/format.h> ${ARGN})
endfunction()

# The .cpp files under some folders. "folder/*.cpp" leaves out the subfolders.
function(slr_sources variable)
  set(sources)
  foreach(folder ${ARGN})
    if(folder MATCHES "[.]cpp$")
      file(GLOB files CONFIGURE_DEPENDS ${folder})
    else()
      file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp)
    endif()
    list(APPEND sources ${files})
  endforeach()
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()
