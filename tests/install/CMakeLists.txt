nestor_add_script_test(install_test.py "CMAKE=${CMAKE_COMMAND}" "GENERATOR=${CMAKE_GENERATOR}"
                       "BUILD=${PROJECT_BINARY_DIR}" "IDE=$<BOOL:${NESTOR_IDE}>" "CXX=${CMAKE_CXX_COMPILER}"
                       "CXXFLAGS=${CMAKE_CXX_FLAGS}")

# The test builds the example against an installation. This target gives clang-tidy its compile command.
add_executable(example_verdicts EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/examples/embed/verdicts.cpp)
target_link_libraries(example_verdicts PRIVATE nestor_core)
