if(NOT TARGET lts)
  return()
endif()

lts_add_test(cli SOURCES Program.cpp test_commands.cpp test_faults.cpp test_formats.cpp test_sees.cpp test_tangents.cpp)
add_dependencies(test_cli lts)
target_compile_definitions(test_cli PRIVATE LTS_PROGRAM="$<TARGET_FILE:lts>")

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_library(disk_spy MODULE disk_spy.cpp)
  add_library(no_threads MODULE no_threads.cpp)
  add_dependencies(test_cli disk_spy no_threads)
  target_compile_definitions(test_cli PRIVATE LTS_DISK_SPY="$<TARGET_FILE:disk_spy>"
                                              LTS_NO_THREADS="$<TARGET_FILE:no_threads>")
endif()

if(TARGET lts-mpi AND MPIEXEC_EXECUTABLE)
  target_sources(test_cli PRIVATE test_mpi.cpp)
  add_dependencies(test_cli lts-mpi)
  set_source_files_properties(test_mpi.cpp PROPERTIES COMPILE_DEFINITIONS LTS_MPIEXEC="${MPIEXEC_EXECUTABLE}")
endif()
