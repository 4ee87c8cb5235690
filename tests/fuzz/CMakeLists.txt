nestor_add_tests(nestor_layout_protocol nestor_lsp GTest::gtest_main)

# The program behind `./dev fuzz`.
if(NESTOR_FUZZ)
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
    list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
    add_executable(fuzzer ${sources})
    target_link_libraries(fuzzer PRIVATE nestor_test_support nestor_layout_protocol nestor_lsp)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
