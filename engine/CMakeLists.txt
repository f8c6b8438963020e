# layers.txt lists the folders. Each may use only those before it, which the lint step checks.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS layers.txt)
file(STRINGS layers.txt library_folders)
list(REMOVE_ITEM library_folders cli)

# The Coq files that exports begin with go into the engine as text.
foreach(part definitions tactics guards)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS export/coq/${part}.v)
  file(READ export/coq/${part}.v coq_${part})
endforeach()
configure_file(export/coq_sources.hpp.in ${PROJECT_BINARY_DIR}/include/export/coq_sources.hpp @ONLY)

add_library(lambda-m-engine STATIC)
if(EMSCRIPTEN)
  include(${PROJECT_SOURCE_DIR}/cmake/wasm-units.cmake)
else()
  # So that it links into a shared object, such as a Python extension.
  set_target_properties(lambda-m-engine PROPERTIES POSITION_INDEPENDENT_CODE ON)
  # Nothing replaces its functions there, so g++ may still inline them.
  target_compile_options(lambda-m-engine PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  foreach(folder ${library_folders})
    lambda_m_add_folder(lambda-m-engine ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  endforeach()
endif()
target_include_directories(lambda-m-engine PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)

# Links one library's folder of headers into the build tree, because the rest of the host's include
# folder must stay off Emscripten's path.
function(lambda_m_link_headers variable folder header)
  find_path(${variable} ${folder}/${header} PATHS /usr/include /usr/local/include
            /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
  file(CREATE_LINK ${${variable}}/${folder} ${PROJECT_BINARY_DIR}/include/${folder} SYMBOLIC)
endfunction()

lambda_m_link_headers(NLOHMANN_JSON_INCLUDE nlohmann json.hpp)
target_include_directories(lambda-m-engine SYSTEM PUBLIC
                           $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)

if(NOT EMSCRIPTEN)
  lambda_m_link_headers(CLI11_INCLUDE CLI CLI.hpp)
  add_executable(lambda-m)
  lambda_m_add_folder(lambda-m ${CMAKE_CURRENT_SOURCE_DIR}/cli)
  target_compile_definitions(lambda-m PRIVATE LAMBDA_M_VERSION="${PROJECT_VERSION}")
  # Debian's CMake files for libzip need its tools too, so it is found by hand.
  find_path(LIBZIP_INCLUDE zip.h PATHS /opt/homebrew/include REQUIRED)
  find_library(LIBZIP_LIBRARY zip PATHS /opt/homebrew/lib REQUIRED)
  find_package(ZLIB REQUIRED)
  target_include_directories(lambda-m SYSTEM PRIVATE ${LIBZIP_INCLUDE})
  target_link_libraries(lambda-m PRIVATE lambda-m-engine ${LIBZIP_LIBRARY} ZLIB::ZLIB)
endif()
