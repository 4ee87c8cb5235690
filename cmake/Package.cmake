# A Debian package of the programs. With NESTOR_IDE off it is `nestor-cli`, which needs no Qt.
set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Nestor;programs;/")
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/packaging/compress_manuals.cmake)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Nestor project" CACHE STRING "The maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "model checker for data-aware processes")
set(CPACK_PACKAGE_DESCRIPTION "Nestor checks guarded actions over a relational database that grows without
limit. It proves them for any number of values, or shows a run that fails.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

if(NESTOR_IDE)
    set(CPACK_PACKAGE_NAME nestor)
    set(CPACK_DEBIAN_PACKAGE_CONFLICTS nestor-cli)
    # What dpkg-shlibdeps cannot see: the judge of proofs, the plugin for SVG icons, and a font with logical symbols.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "z3, libqt6svg6, fonts-dejavu-core")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland, shared-mime-info, hicolor-icon-theme")
else()
    set(CPACK_PACKAGE_NAME nestor-cli)
    set(CPACK_DEBIAN_PACKAGE_CONFLICTS nestor)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS z3)
endif()
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, parallel")

include(CPack)
