if(NESTOR_IDE)
    nestor_add_tests(nestor_ide Qt6::Test)
    target_precompile_headers(ide_tests REUSE_FROM nestor_widgets)
    get_property(scan TARGET nestor_ide PROPERTY NESTOR_LUPDATE_ARGUMENTS)
    list(JOIN scan " " scan)
    set_property(SOURCE language_test.cpp PROPERTY COMPILE_DEFINITIONS
                 NESTOR_LUPDATE="$<TARGET_FILE:Qt6::lupdate>" NESTOR_LUPDATE_ARGUMENTS="${scan}")
endif()
