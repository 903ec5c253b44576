include(CMakeFindDependencyMacro)
find_dependency(CGAL)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/Lines_through_segments_3Targets.cmake)
