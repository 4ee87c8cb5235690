cmake_minimum_required(VERSION 3.25)
project(Embed LANGUAGES CXX)

find_package(Nestor 0.1 CONFIG REQUIRED)

add_executable(verdicts verdicts.cpp)
target_link_libraries(verdicts PRIVATE Nestor::core)
