# The engine's units for WebAssembly. The page has a size budget, so each is optimised for as much
# speed as it needs and no more. Options are a target's, hence a target for each. Those that are
# optimised for size are optimised once more together, when they are linked.
function(lambda_m_add_unit name level)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  list(REMOVE_ITEM sources ${taken})
  set(taken ${taken} ${sources} PARENT_SCOPE)
  add_library(${name} OBJECT ${sources})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  # Emscripten takes -Os and -Oz to forbid all inlining, even where that makes the code smaller.
  target_compile_options(${name} PRIVATE ${level} -sINLINING_LIMIT=0)
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_include_directories(${name} SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
  target_sources(lambda-m-engine PRIVATE $<TARGET_OBJECTS:${name}>)
endfunction()

lambda_m_add_unit(machine -O3 machine/evaluate.cpp machine/heap.cpp machine/machine.cpp machine/output.cpp
                  machine/readback.cpp)
# These run over every node at every step of a trace.
lambda_m_add_unit(nodes -O2 core/builder.cpp core/object.cpp core/printer.cpp core/spelling.cpp)
lambda_m_add_unit(compiler "-Os;-flto" machine/*.cpp)
list(REMOVE_ITEM library_folders machine)
foreach(folder ${library_folders})
  lambda_m_add_unit(${folder} "-Oz;-flto" ${folder}/*.cpp)
endforeach()
