# Lets test/, examples/ and demo/ configure alone against an installed CGAL, as CGAL's test suite does.
if(NOT TARGET CGAL::Lines_through_segments_3)
  set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
  find_package(CGAL REQUIRED)
  find_package(Threads REQUIRED)
  add_library(CGAL::Lines_through_segments_3 INTERFACE IMPORTED)
  target_include_directories(CGAL::Lines_through_segments_3 INTERFACE ${CMAKE_CURRENT_LIST_DIR}/../include)
  target_compile_features(CGAL::Lines_through_segments_3 INTERFACE cxx_std_17)
  target_link_libraries(CGAL::Lines_through_segments_3 INTERFACE CGAL::CGAL Threads::Threads)
  find_package(TBB QUIET)
  include(CGAL_TBB_support)
endif()

# lts_link(TARGET [PART...]): links the named parts of src/ where they are built, and else the headers alone.
function(lts_link target)
  target_link_libraries(${target} PRIVATE CGAL::Lines_through_segments_3 $<TARGET_NAME_IF_EXISTS:CGAL::TBB_support>)
  foreach(part IN LISTS ARGN)
    target_link_libraries(${target} PRIVATE $<TARGET_NAME_IF_EXISTS:lts_${part}>)
  endforeach()
endfunction()

if(NOT TARGET lts_toolkit)
  add_subdirectory(${CMAKE_CURRENT_LIST_DIR}/../src/toolkit toolkit EXCLUDE_FROM_ALL)
endif()
