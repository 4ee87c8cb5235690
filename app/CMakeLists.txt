add_subdirectory(cli)
if(NESTOR_IDE)
    add_subdirectory(ide)
endif()
