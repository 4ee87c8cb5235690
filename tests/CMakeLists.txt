find_package(GTest CONFIG REQUIRED)
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

nestor_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/support)
add_library(nestor_test_support STATIC ${sources})
target_link_libraries(nestor_test_support PUBLIC nestor_core GTest::gtest GTest::gmock)
set_source_files_properties(support/files.cpp PROPERTIES COMPILE_DEFINITIONS
                            NESTOR_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(nestor_test_support PRIVATE -O1)

# Most of a test's compile time goes into these headers, so the test programs share them, precompiled.
file(CONFIGURE OUTPUT test_headers.cpp CONTENT "")
add_library(nestor_test_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/test_headers.cpp)
target_link_libraries(nestor_test_headers PRIVATE nestor_core GTest::gtest GTest::gmock)
target_compile_options(nestor_test_headers PRIVATE -O0)
target_precompile_headers(nestor_test_headers PRIVATE
    <algorithm> <chrono> <filesystem> <fstream> <functional> <map> <random> <set> <span> <stop_token> <thread>
    <variant> <absl/container/flat_hash_map.h> <fmt/core.h> <gmock/gmock.h> <gtest/gtest.h>)

# Makes the program `<folder>_tests` from the calling folder, linked with the given libraries.
# Test bodies are not optimised: they compile three times faster, and the work is in the libraries.
function(nestor_add_tests)
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
    nestor_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
    add_executable(${folder}_tests ${sources})
    target_link_libraries(${folder}_tests PRIVATE nestor_test_support ${ARGN})
    target_compile_options(${folder}_tests PRIVATE -O0)
    if(NOT nestor_ide IN_LIST ARGN)
        target_precompile_headers(${folder}_tests REUSE_FROM nestor_test_headers)
    endif()
    set_target_properties(${folder}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

# Runs a Python file of the calling folder on the real program. Further arguments are NAME=VALUE for it.
function(nestor_add_script_test script)
    add_test(NAME ${script} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
    set_property(TEST ${script} PROPERTY ENVIRONMENT NESTOR=$<TARGET_FILE:nestor>
                 PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support PYTHONUTF8=1 ${ARGN})
    set_property(TEST ${script} PROPERTY TIMEOUT 600)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
    cmake_path(GET suite PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
