# Installs the CLI, and the library with its one public header, for `find_package(lambda-m)`.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/lambda-m)
set(version_file ${PROJECT_BINARY_DIR}/lambda-m-config-version.cmake)

set_target_properties(lambda-m-engine PROPERTIES EXPORT_NAME engine)
target_compile_features(lambda-m-engine INTERFACE cxx_std_17)
write_basic_package_version_file(${version_file} COMPATIBILITY AnyNewerVersion)

install(TARGETS lambda-m)
install(TARGETS lambda-m-engine EXPORT lambda-m INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES engine/api/api.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/lambda-m)
install(EXPORT lambda-m NAMESPACE lambda-m:: FILE lambda-m-config.cmake DESTINATION ${package_folder})
install(FILES ${version_file} DESTINATION ${package_folder})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
