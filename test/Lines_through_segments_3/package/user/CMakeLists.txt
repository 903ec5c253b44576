# A project that depends on the package. scripts/check-package builds it.
cmake_minimum_required(VERSION 3.22...3.31)
project(User LANGUAGES CXX)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(Lines_through_segments_3 GIT_REPOSITORY ${REPOSITORY} GIT_TAG ${COMMIT})
  FetchContent_MakeAvailable(Lines_through_segments_3)
else()
  find_package(Lines_through_segments_3 REQUIRED)
endif()
link_libraries(CGAL::Lines_through_segments_3)
add_compile_options(-Wall -Wextra -Werror)

set(checkout ${CMAKE_CURRENT_LIST_DIR}/../../../..)
add_executable(quick_start ${checkout}/examples/Lines_through_segments_3/quick_start.cpp)

# Each public header is in two files of one program: alone, and among all the others.
file(GLOB_RECURSE headers RELATIVE ${checkout}/include ${checkout}/include/*.h)
list(FILTER headers EXCLUDE REGEX /internal/)
foreach(header IN LISTS headers)
  file(CONFIGURE OUTPUT alone/${header}.cpp CONTENT "#include <${header}>\n")
  list(APPEND sources ${PROJECT_BINARY_DIR}/alone/${header}.cpp)
  string(APPEND includes "#include <${header}>\n")
endforeach()
file(CONFIGURE OUTPUT together.cpp CONTENT "${includes}int main() {}\n")
add_executable(all_headers ${PROJECT_BINARY_DIR}/together.cpp ${sources})
