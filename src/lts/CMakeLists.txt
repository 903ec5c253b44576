find_package(CLI11 REQUIRED)

# All but main(), compiled once for both programs.
add_library(lts_commands STATIC commands.cpp guard_process.cpp Output_file.cpp parse_arguments.cpp Progress.cpp
                                run_job.cpp tangents.cpp)
target_link_libraries(lts_commands PRIVATE lts_solver lts_read_input lts_element_writer lts_pictures
                                           lts_tangents CLI11::CLI11)
set_source_files_properties(parse_arguments.cpp PROPERTIES COMPILE_DEFINITIONS LTS_VERSION="${PROJECT_VERSION}"
                                                           COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

add_executable(lts main.cpp)
target_link_libraries(lts PRIVATE lts_commands)

set(MPI_CXX_SKIP_MPICXX TRUE)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_CXX_FOUND)
  add_executable(lts-mpi main_mpi.cpp)
  target_link_libraries(lts-mpi PRIVATE lts_commands MPI::MPI_CXX)
  install(TARGETS lts-mpi COMPONENT mpi)
endif()

install(TARGETS lts)
install(FILES lts.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
