find_package(CLI11 CONFIG REQUIRED)

nestor_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(nestor_cli STATIC ${sources})
target_link_libraries(nestor_cli PUBLIC nestor_core PRIVATE nestor_lsp CLI11::CLI11)
# Optimising CLI11 would triple the time to compile it, for work that takes a millisecond.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O0 COMPILE_DEFINITIONS
                                                        NESTOR_VERSION="${PROJECT_VERSION}")

set_source_files_properties(manual.cpp PROPERTIES COMPILE_DEFINITIONS NESTOR_VERSION="${PROJECT_VERSION}")

add_executable(nestor main.cpp)
target_link_libraries(nestor PRIVATE nestor_cli)

# Made by the program from its table of commands, so that they cannot go stale.
add_custom_command(TARGET nestor POST_BUILD COMMAND nestor manual > nestor.1
                   COMMAND nestor completion > nestor.bash BYPRODUCTS nestor.1 nestor.bash)
