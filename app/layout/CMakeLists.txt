add_library(nestor_layout_protocol STATIC protocol.cpp protocol.h)
target_include_directories(nestor_layout_protocol PUBLIC ${PROJECT_SOURCE_DIR})
if(NOT NESTOR_IDE)
    return()
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(GRAPHVIZ REQUIRED IMPORTED_TARGET libgvc libcgraph)

# The licences of Graphviz and QScintilla do not mix: nothing else may link Graphviz, and this links no Qt.
add_executable(nestor-layout main.cpp graphviz.cpp graphviz.h)
target_link_libraries(nestor-layout PRIVATE nestor_layout_protocol PkgConfig::GRAPHVIZ)

# The IDE looks for the helper beside its own executable, which in a test is in tests/bin.
if(NESTOR_TESTS)
    file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    file(CREATE_LINK ../../bin/nestor-layout ${PROJECT_BINARY_DIR}/tests/bin/nestor-layout SYMBOLIC)
endif()
