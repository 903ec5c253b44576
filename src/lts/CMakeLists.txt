find_package(CLI11 REQUIRED)

# What all commands share. Only Input.cpp needs a kernel, and only parse_arguments.cpp the parser.
add_library(lts_program STATIC Flags.cpp guard_process.cpp Input.cpp Output_file.cpp parse_arguments.cpp Progress.cpp
                               run_program.cpp Settings.cpp Team_run.cpp)
target_link_libraries(lts_program PUBLIC lts_precompiled lts_read_input PRIVATE CLI11::CLI11 ${CMAKE_DL_LIBS})
set_source_files_properties(parse_arguments.cpp PROPERTIES COMPILE_DEFINITIONS LTS_VERSION="${PROJECT_VERSION}"
                                                           COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
set_source_files_properties(Input.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(lts_element_output STATIC Element_output.cpp)
target_link_libraries(lts_element_output PUBLIC lts_program lts_element_writer)

# lts_add_command(NAME [PART...]): the command in the files NAME*.cpp, which links the libraries lts_PART. The target
# lts-NAME is a program with that command alone, which is quick to build.
function(lts_add_command name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}*.cpp)
  if(NOT sources)
    return()
  endif()
  add_library(lts_${name}_command OBJECT ${sources})
  target_link_libraries(lts_${name}_command PUBLIC lts_program)
  lts_link(lts_${name}_command ${ARGN})
  add_executable(lts-${name} EXCLUDE_FROM_ALL main.cpp)
  target_link_libraries(lts-${name} PRIVATE lts_${name}_command)
  set(commands ${commands} lts_${name}_command PARENT_SCOPE)
endfunction()

lts_add_command(solve solver element_output)
lts_add_command(tangents tangents element_output)
lts_add_command(sees visibility sight_writer)
lts_add_command(shadows shadows shadow_writer)
lts_add_command(factors factors factor_writer)
lts_add_command(convert)
lts_add_command(generate)
lts_add_command(plot pictures)

add_executable(lts main.cpp)
target_link_libraries(lts PRIVATE ${commands})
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
  target_link_libraries(lts-mpi PRIVATE ${commands} MPI::MPI_CXX)
  install(TARGETS lts-mpi COMPONENT mpi)
endif()

install(TARGETS lts)
install(FILES lts.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
