cmake_minimum_required(VERSION 3.22...3.31)
project(Lines_through_segments_3_Examples LANGUAGES CXX)

include(${CMAKE_CURRENT_LIST_DIR}/../../cmake/Standalone.cmake)
enable_testing()

# Each example is a test, which passes if its output matches the pattern on its "// Prints: " line.
file(GLOB examples CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS examples)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  lts_link(${name} ${LTS_ALL_PARTS})
  target_compile_options(${name} PRIVATE ${LTS_CHECKED_OPTIONS})
  file(STRINGS ${source} expected REGEX "^// Prints: " LIMIT_COUNT 1)
  string(REPLACE "// Prints: " "" expected "${expected}")
  add_test(NAME example_${name} COMMAND ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(example_${name} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
endforeach()
