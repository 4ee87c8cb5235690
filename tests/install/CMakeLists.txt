nestor_add_script_test(install_test.py "CMAKE=${CMAKE_COMMAND}" "GENERATOR=${CMAKE_GENERATOR}"
                       "BUILD=${PROJECT_BINARY_DIR}" "IDE=$<BOOL:${NESTOR_IDE}>" "CXX=${CMAKE_CXX_COMPILER}"
                       "CXXFLAGS=${CMAKE_CXX_FLAGS}")

# The test builds these against an installation. The targets give clang-tidy their compile commands.
add_executable(example_verdicts EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/examples/embed/verdicts.cpp)
target_link_libraries(example_verdicts PRIVATE nestor_core)
add_executable(release_0_1_program EXCLUDE_FROM_ALL release_0_1/program.cpp)
target_link_libraries(release_0_1_program PRIVATE nestor_core)
