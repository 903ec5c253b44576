cmake_minimum_required(VERSION 3.22...3.31)
project(Lines_through_segments_3 VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "All lines that meet at least four of n segments in space, exactly")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
endif()

include(GNUInstallDirs)
set(CMAKE_POLICY_DEFAULT_CMP0167 NEW) # CGAL 6.0 leaves it unset, and CMake 3.30 warns
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
find_package(CGAL REQUIRED)
find_package(Threads REQUIRED)

add_library(Lines_through_segments_3 INTERFACE)
add_library(CGAL::Lines_through_segments_3 ALIAS Lines_through_segments_3)
target_include_directories(Lines_through_segments_3 INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                              $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(Lines_through_segments_3 INTERFACE cxx_std_17)
target_link_libraries(Lines_through_segments_3 INTERFACE CGAL::CGAL Threads::Threads)

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

option(LTS_BUILD_PROGRAM "Build lts, and lts-mpi where MPI is found" ON)
option(LTS_BUILD_TESTS "Build the tests and the examples" OFF)
option(LTS_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(LTS_BUILD_DEMO "Build the Qt6 viewer" OFF)
option(LTS_BUILD_PYTHON "Build the Python package" OFF)
option(LTS_WARNINGS_AS_ERRORS "Compile with -Werror" OFF)
include(cmake/Development.cmake)

include(cmake/Install.cmake)

if(LTS_BUILD_PROGRAM OR LTS_BUILD_PYTHON)
  add_subdirectory(src)
endif()
if(LTS_BUILD_PYTHON)
  add_subdirectory(python)
endif()
if(LTS_BUILD_TESTS)
  enable_testing()
  add_subdirectory(test/Lines_through_segments_3)
  add_subdirectory(examples/Lines_through_segments_3)
endif()
if(LTS_BUILD_BENCHMARKS)
  add_subdirectory(benchmark/Lines_through_segments_3)
endif()
if(LTS_BUILD_DEMO)
  add_subdirectory(demo/Lines_through_segments_3)
endif()
