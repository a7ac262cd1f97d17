if(NOT EMSCRIPTEN)
  add_library(slr_engine OBJECT) # For clang-tidy.
else()
  # A module with no JavaScript of Emscripten's: ../src/engine/engine.ts gives all that it imports.
  add_executable(slr_engine)
  set_target_properties(slr_engine PROPERTIES OUTPUT_NAME slr SUFFIX .wasm
                        RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  target_link_options(slr_engine PRIVATE --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH
                      -sMAXIMUM_MEMORY=1GB -sSTACK_SIZE=4MB -Wl,--stack-first -Wno-version-check)
endif()
slr_add_folders(slr_engine .)
slr_configure(slr_engine)
slr_see_internals(slr_engine)
target_link_libraries(slr_engine PRIVATE slr::command)
