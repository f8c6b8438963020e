add_executable(glue)
lambda_m_add_folder(glue ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(glue PRIVATE lambda-m-engine)
target_link_options(
  glue PRIVATE -fwasm-exceptions --bind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
  -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)

target_link_options(lambda-m-engine INTERFACE -Os)

# Debian's Emscripten leaves its optimiser's parser to a package that other Nodes do not look in.
find_path(DEBIAN_NODE_MODULES acorn/package.json PATHS /usr/share/nodejs NO_CMAKE_FIND_ROOT_PATH)
if(DEBIAN_NODE_MODULES)
  set_target_properties(glue PROPERTIES CXX_LINKER_LAUNCHER
                                        "${CMAKE_COMMAND};-E;env;NODE_PATH=${DEBIAN_NODE_MODULES}")
endif()
