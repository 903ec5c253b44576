find_package(CLI11 REQUIRED)

# All but main(), compiled once for both programs.
add_library(lts_commands STATIC commands.cpp guard_process.cpp Output_file.cpp parse_arguments.cpp Progress.cpp
                                Run.cpp run_job.cpp sees.cpp tangents.cpp)
target_link_libraries(lts_commands PRIVATE lts_solver lts_read_input lts_element_writer lts_pictures
                                           lts_tangents lts_visibility lts_sight_writer CLI11::CLI11 ${CMAKE_DL_LIBS})
set_source_files_properties(parse_arguments.cpp PROPERTIES COMPILE_DEFINITIONS LTS_VERSION="${PROJECT_VERSION}"
                                                           COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

add_executable(lts main.cpp)
target_link_libraries(lts PRIVATE lts_commands)
# Loading the shared zlib would add 0.1 ms to every run. Only lts takes the static one, as no shared object can.
find_library(LTS_STATIC_ZLIB libz.a)
if(LTS_STATIC_ZLIB AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_libraries(lts PRIVATE lts_read_input ${LTS_STATIC_ZLIB})
  target_link_options(lts PRIVATE LINKER:--as-needed)
endif()

set(MPI_CXX_SKIP_MPICXX TRUE)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_CXX_FOUND)
  add_executable(lts-mpi main_mpi.cpp)
  target_link_libraries(lts-mpi PRIVATE lts_commands MPI::MPI_CXX)
  install(TARGETS lts-mpi COMPONENT mpi)
endif()

install(TARGETS lts)
install(FILES lts.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
