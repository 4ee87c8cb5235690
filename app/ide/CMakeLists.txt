nestor_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
add_library(nestor_ide STATIC ${sources})
set_target_properties(nestor_ide PROPERTIES AUTOMOC ON)
# A `using enum` in the files before it would hide the type Hover.
set_source_files_properties(checks/problems_pane.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(nestor_ide PUBLIC nestor_widgets nestor_layout_protocol)
add_dependencies(nestor_ide nestor-layout)
target_precompile_headers(nestor_ide REUSE_FROM nestor_widgets)

# Builds the files that match a pattern into the program, under their paths in the source tree.
function(nestor_embed name pattern)
    file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${pattern})
    qt_add_resources(nestor_ide ${name} PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${files})
endfunction()
nestor_embed(samples samples/*.*)
nestor_embed(workflows samples/workflows/*.dms)
nestor_embed(protocols samples/protocols/*.dms)
nestor_embed(exercises samples/exercises/*.dms)
nestor_embed(manual docs/*.md)
nestor_embed(pictures docs/images/*.*)

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(nestor_ide TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(nestor_ide translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
set(scan -tr-function-alias QT_TRANSLATE_NOOP+=NESTOR_TEXT -locations none -no-obsolete -extensions cpp,h
         -I . core widgets app/ide)
set_property(TARGET nestor_ide PROPERTY NESTOR_LUPDATE_ARGUMENTS ${scan}) # A test scans the sources too.
add_custom_target(translations COMMAND Qt6::lupdate ${scan} -ts ${catalogues}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)

add_executable(nestor-ide main.cpp)
target_link_libraries(nestor-ide PRIVATE nestor_ide)
target_compile_definitions(nestor-ide PRIVATE NESTOR_VERSION="${PROJECT_VERSION}")
target_precompile_headers(nestor-ide REUSE_FROM nestor_widgets)
