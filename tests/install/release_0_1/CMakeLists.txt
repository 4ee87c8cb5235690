cmake_minimum_required(VERSION 3.25)
project(OldProgram LANGUAGES CXX)

find_package(Nestor 0.1 CONFIG REQUIRED)

add_executable(program program.cpp)
target_link_libraries(program PRIVATE Nestor::core)
