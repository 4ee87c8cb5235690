find_package(absl CONFIG REQUIRED)
find_package(fmt CONFIG REQUIRED)
find_package(nlohmann_json CONFIG REQUIRED)
find_package(pugixml CONFIG REQUIRED)
find_package(Threads REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)

nestor_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(nestor_core STATIC ${sources})
# With `using enum`, these hide the names of types from the files after them.
set_source_files_properties(editing/code_tokens.cpp editing/cursor_context.cpp editing/format.cpp editing/highlight.cpp
                            lowering/hidden_steps.cpp model/formula_printer.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(nestor_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(nestor_core PUBLIC absl::flat_hash_map absl::flat_hash_set absl::inlined_vector fmt::fmt
                                         nlohmann_json::nlohmann_json Threads::Threads)
target_link_libraries(nestor_core PRIVATE ${CADICAL_LIBRARY} ${UTF8PROC_LIBRARY} pugixml::pugixml)
target_precompile_headers(nestor_core PRIVATE
    <algorithm> <chrono> <filesystem> <functional> <map> <memory> <optional> <set> <span> <stop_token> <string>
    <variant> <vector> <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h>
    <absl/container/inlined_vector.h> <absl/container/node_hash_map.h> <fmt/core.h>)

# The HTML report carries its style sheet and its script.
file(READ export/page.css pageStyle)
file(READ export/page.js pageScript)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS export/page.css export/page.js)
configure_file(export/page_assets.cpp.in page_assets.cpp @ONLY)
target_sources(nestor_core PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/page_assets.cpp)
