cmake_minimum_required(VERSION 3.22)
project(consumer CXX)

find_package(lambda-m 0.1 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE lambda-m::engine)

# The same program with the engine in a shared object, as a Python extension would have it.
add_library(extension SHARED main.cpp)
target_compile_definitions(extension PRIVATE main=serve)
target_link_libraries(extension PRIVATE lambda-m::engine)
add_executable(host host.cpp)
target_link_libraries(host PRIVATE extension)
