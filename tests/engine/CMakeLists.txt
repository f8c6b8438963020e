find_package(Catch2 REQUIRED)

add_library(test-support OBJECT)
lambda_m_add_folder(test-support ${CMAKE_CURRENT_SOURCE_DIR}/support)
target_include_directories(test-support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test-support PUBLIC LAMBDA_M_TEST_DATA="${PROJECT_SOURCE_DIR}/tests/data"
                                               LAMBDA_M_CATCH2=${Catch2_VERSION_MAJOR})
target_link_libraries(test-support PUBLIC lambda-m-engine Catch2::Catch2)

# One program a folder: test-notation, test-reduction, and so on.
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM suites REPLACE "/.*" "")
list(REMOVE_DUPLICATES suites)
foreach(suite ${suites})
  add_executable(test-${suite})
  lambda_m_add_folder(test-${suite} ${CMAKE_CURRENT_SOURCE_DIR}/${suite})
  target_link_libraries(test-${suite} PRIVATE test-support Catch2::Catch2WithMain)
  add_test(NAME ${suite} COMMAND test-${suite})
endforeach()
