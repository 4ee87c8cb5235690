# The benchmark of the Timeline, which `./dev bench` runs.
if(NESTOR_IDE)
    add_executable(smoothness EXCLUDE_FROM_ALL smoothness.cpp ../ide/driver.cpp)
    target_link_libraries(smoothness PRIVATE nestor_ide nestor_test_support Qt6::Test)
    target_precompile_headers(smoothness REUSE_FROM nestor_widgets)
    set_target_properties(smoothness PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
endif()
