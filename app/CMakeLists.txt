add_executable(slr_demo main.cpp)
set_target_properties(slr_demo PROPERTIES OUTPUT_NAME main
                      RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
slr_configure(slr_demo)
target_link_libraries(slr_demo PRIVATE slr::core)
