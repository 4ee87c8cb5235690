nestor_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(nestor_lsp STATIC ${sources})
target_link_libraries(nestor_lsp PUBLIC nestor_core)
set_source_files_properties(server.cpp PROPERTIES COMPILE_DEFINITIONS NESTOR_VERSION="${PROJECT_VERSION}")
