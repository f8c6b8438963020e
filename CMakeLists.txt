cmake_minimum_required(VERSION 3.22)
project(lambda-m VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

option(LAMBDA_M_TESTS "Build the Catch2 suite" OFF)
option(LAMBDA_M_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(LAMBDA_M_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()
if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions)
endif()

# Compiles the sources of `folder` as one unit: the library headers, which dominate the time of both
# the compiler and clang-tidy, are then read once a folder.
function(lambda_m_add_folder target folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  get_filename_component(group ${folder} NAME)
  target_sources(${target} PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

add_subdirectory(engine)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
endif()
if(LAMBDA_M_TESTS)
  enable_testing()
  add_subdirectory(tests/engine)
endif()
