# Settings for building the project itself. They do not reach a project that depends on it.
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# Most of the time for a file goes to CGAL's headers, so a target's files are compiled together.
option(CMAKE_UNITY_BUILD "Compile the files of a target together" ON)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

add_compile_options(-Wall -Wextra $<$<BOOL:${LTS_WARNINGS_AS_ERRORS}>:-Werror>)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  add_compile_definitions(LTS_SANITIZED)
endif()

# Tests and examples keep CGAL's assertions, and are not optimised: they take longer to compile than to run.
set(LTS_CHECKED_OPTIONS -O0 -UNDEBUG)
