# The program behind `./dev screenshots`.
if(NESTOR_IDE)
    add_executable(screenshots EXCLUDE_FROM_ALL screenshots.cpp ../ide/driver.cpp)
    target_link_libraries(screenshots PRIVATE nestor_ide nestor_test_support Qt6::Test)
    target_precompile_headers(screenshots REUSE_FROM nestor_widgets)
    set_target_properties(screenshots PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
endif()
