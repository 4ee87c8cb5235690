# The component `programs` is what users need, and `development` is the library with its CMake package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(manualFolder ${CMAKE_INSTALL_DATADIR}/doc/nestor)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
install(TARGETS nestor)
install(FILES ${PROJECT_BINARY_DIR}/app/cli/nestor.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/app/cli/nestor.bash RENAME nestor
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY samples DESTINATION ${CMAKE_INSTALL_DATADIR}/nestor)
install(DIRECTORY docs/ DESTINATION ${manualFolder})

file(READ LICENSE licence)
configure_file(packaging/copyright.in copyright @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/copyright DESTINATION ${manualFolder})

if(NESTOR_IDE)
    install(TARGETS nestor-ide)
    # The IDE looks for it by this path, from its own folder.
    install(TARGETS nestor-layout DESTINATION ${CMAKE_INSTALL_BINDIR}/../libexec/nestor)
    install(FILES packaging/nestor-ide.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES packaging/nestor-ide.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES packaging/nestor.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES resources/icons/nestor.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME development)
set(packageFolder ${CMAKE_INSTALL_LIBDIR}/cmake/Nestor)
set_target_properties(nestor_core PROPERTIES EXPORT_NAME core)
target_compile_features(nestor_core INTERFACE cxx_std_20)
install(TARGETS nestor_core EXPORT NestorTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/nestor)
include(cmake/PublicHeaders.cmake)
foreach(header IN LISTS publicHeaders)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES core/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/nestor/core/${folder})
endforeach()
install(EXPORT NestorTargets NAMESPACE Nestor:: DESTINATION ${packageFolder})
write_basic_package_version_file(NestorConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/NestorConfig.cmake ${PROJECT_BINARY_DIR}/NestorConfigVersion.cmake
        DESTINATION ${packageFolder})
install(DIRECTORY examples DESTINATION ${CMAKE_INSTALL_DATADIR}/nestor)
