include(GoogleTest)

function(slr_test_program name)
  add_executable(${name} ${ARGN})
  slr_configure(${name})
  slr_optimise_less(${name} 0)
  slr_see_internals(${name})
  target_include_directories(${name} PRIVATE . ../lab)
  target_link_libraries(${name} PRIVATE GTest::gmock GTest::gtest_main)
endfunction()

slr_test_program(slr_tests $<TARGET_OBJECTS:slr_lab_checks> ../app/system/resources.cpp)
target_include_directories(slr_tests PRIVATE ../app)
slr_add_folders(slr_tests support,grammar,parser,builder,runtime,analysis,classroom reader,report,command,app,lab,papers)
target_link_libraries(slr_tests PRIVATE slr::command slr_lab slr::re2)
target_compile_definitions(slr_tests PRIVATE SLR_SOURCE="${PROJECT_SOURCE_DIR}" SLR_BUILD="${PROJECT_BINARY_DIR}")
add_dependencies(slr_tests slr_lab_checks slr slr_demo calculator interpreter own_steps)
gtest_discover_tests(slr_tests TEST_FILTER -Steps/* DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
                     PROPERTIES TIMEOUT 1800)

# The lab's suites, on the textbook steps and the fast ones: ctest -L closure.
file(STRINGS ../lab/tasks.txt tasks)
list(TRANSFORM tasks REPLACE " .*" "")
foreach(task ${tasks})
  add_test(NAME Step.${task} COMMAND slr_tests --gtest_filter=Steps/${task}Task.*)
  set_tests_properties(Step.${task} PROPERTIES LABELS ${task} FAIL_REGULAR_EXPRESSION " 0 tests")
endforeach()

# Commands with their expected output.
find_program(SLR_PYTHON NAMES python3 python)
file(GLOB_RECURSE cases CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/cases" cases/*.case)
foreach(case ${cases})
  add_test(NAME Cases.${case} COMMAND "${SLR_PYTHON}" run $<TARGET_FILE:slr> ${case}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/cases")
endforeach()

# A program of its own, so that ThreadSanitizer's build stays small.
find_package(Threads REQUIRED)
slr_test_program(thread_tests threads.cpp)
target_link_libraries(thread_tests PRIVATE slr::slr Threads::Threads)
target_compile_definitions(thread_tests PRIVATE SLR_SOURCE="${PROJECT_SOURCE_DIR}")
add_test(NAME Threads COMMAND thread_tests)

if(SLR_BUILD_FUZZERS)
  foreach(fuzzer course yacc methods sheet recovery)
    add_executable(fuzz_${fuzzer} fuzz/${fuzzer}.cpp)
    slr_configure(fuzz_${fuzzer})
    slr_see_internals(fuzz_${fuzzer})
    target_include_directories(fuzz_${fuzzer} PRIVATE .)
    target_link_libraries(fuzz_${fuzzer} PRIVATE slr::command)
    target_compile_options(fuzz_${fuzzer} PRIVATE -fsanitize=fuzzer-no-link)
    target_link_options(fuzz_${fuzzer} PRIVATE -fsanitize=fuzzer)
  endforeach()
endif()
