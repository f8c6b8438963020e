add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=address,undefined)

# The standard library checks how it is called: an index past the size, an empty optional. The
# sanitizers miss those, since the memory is there. The first macro is GNU's, the second LLVM's.
add_compile_definitions(_GLIBCXX_ASSERTIONS _LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE)

if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  add_compile_options(-fsanitize-ignorelist=${CMAKE_CURRENT_LIST_DIR}/libraries.ignorelist)
endif()
