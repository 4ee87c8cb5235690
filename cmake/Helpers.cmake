set(NESTOR_APART "^$" CACHE STRING "A pattern of the sources to compile one by one, such as those being worked on")

# Sets `variable` to the sources and headers in the given folders and below them.
function(nestor_sources variable)
    set(patterns)
    foreach(folder IN LISTS ARGN)
        list(APPEND patterns ${folder}/*.cpp ${folder}/*.h)
    endforeach()
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
    foreach(file IN LISTS files)
        cmake_path(RELATIVE_PATH file BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE path)
        if(NOT path MATCHES "${NESTOR_APART}")
            cmake_path(GET path PARENT_PATH folder)
            string(MAKE_C_IDENTIFIER ${folder} group)
            set_property(SOURCE ${file} PROPERTY UNITY_GROUP ${group})
        endif()
    endforeach()
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# With CMAKE_UNITY_BUILD, compiles the sources of each folder as one unit, in all targets from `directory` down. The
# files of a folder instantiate the same templates, which is most of the compiler's work. So private names must
# differ within a folder.
function(nestor_compile_by_folder directory)
    get_property(targets DIRECTORY ${directory} PROPERTY BUILDSYSTEM_TARGETS)
    set_property(TARGET ${targets} PROPERTY UNITY_BUILD_MODE GROUP)
    get_property(children DIRECTORY ${directory} PROPERTY SUBDIRECTORIES)
    foreach(child IN LISTS children)
        nestor_compile_by_folder(${child})
    endforeach()
endfunction()
