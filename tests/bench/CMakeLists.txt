add_executable(bench-driver)
lambda_m_add_folder(bench-driver ${CMAKE_CURRENT_SOURCE_DIR})
target_sources(bench-driver PRIVATE ../engine/support/generators.cpp)
target_include_directories(bench-driver PRIVATE ../engine)
target_link_libraries(bench-driver PRIVATE lambda-m-engine)

# The library that ships, linked as a program for Node, which reads its input from files.
if(EMSCRIPTEN)
  target_link_options(bench-driver PRIVATE -fwasm-exceptions -sALLOW_MEMORY_GROWTH
                      -sENVIRONMENT=node -sNODERAWFS -sSINGLE_FILE -sEXIT_RUNTIME)
  set_target_properties(bench-driver PROPERTIES SUFFIX .cjs)
  get_target_property(launcher glue CXX_LINKER_LAUNCHER)
  if(launcher)
    set_target_properties(bench-driver PROPERTIES CXX_LINKER_LAUNCHER "${launcher}")
  endif()
endif()
