if(NESTOR_IDE)
    nestor_add_tests(nestor_ide Qt6::Test)
    target_precompile_headers(ide_tests REUSE_FROM nestor_widgets)
endif()
