cmake_minimum_required(VERSION 3.25)
project(Nestor VERSION 0.1.0 LANGUAGES CXX)

option(NESTOR_IDE "Build nestor-ide, which needs Qt" ON)
option(NESTOR_TESTS "Build the tests" ON)
option(NESTOR_FUZZ "Build the fuzzer, which needs Clang" OFF)
option(NESTOR_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -Wnon-virtual-dtor
                    $<$<BOOL:${NESTOR_WERROR}>:-Werror>)
# g++ 12 reports false overlaps and bounds inside std::string and std::vector when it optimises.
add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-array-bounds;-Wno-stringop-overflow>")
# In a unit of several sources, it takes each for a header that others may include.
add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>")

include(cmake/Helpers.cmake)

add_subdirectory(core)
if(NESTOR_IDE)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg Test LinguistTools)
    # moc 6.4 cannot parse the <concepts> of libstdc++, so it is told that it has seen it already.
    set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    add_subdirectory(widgets)
endif()
add_subdirectory(app)
include(cmake/Install.cmake)
include(cmake/Package.cmake)
if(NESTOR_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
nestor_compile_by_folder(${PROJECT_SOURCE_DIR})
