find_package(TBB REQUIRED)
include(CGAL_TBB_support)
find_package(nlohmann_json REQUIRED)

# The Python module links these libraries too.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

# One static library for each file of library/, so that a program waits only for the parts that it links.
add_library(lts_precompiled INTERFACE)
target_compile_definitions(lts_precompiled INTERFACE CGAL_LTS_PRECOMPILED)
target_link_libraries(lts_precompiled INTERFACE CGAL::Lines_through_segments_3 CGAL::TBB_support)

file(GLOB parts CONFIGURE_DEPENDS library/*.cpp)
foreach(source IN LISTS parts)
  get_filename_component(part ${source} NAME_WE)
  add_library(lts_${part} STATIC ${source})
  target_link_libraries(lts_${part} PUBLIC lts_precompiled)
  list(APPEND all_parts ${part})
  list(APPEND all_objects $<TARGET_OBJECTS:lts_${part}>)
endforeach()
set(LTS_ALL_PARTS ${all_parts} toolkit PARENT_SCOPE)

target_link_libraries(lts_tangents PUBLIC lts_element lts_polytopes)
target_link_libraries(lts_solver PUBLIC lts_element lts_arrangement_engine)
target_link_libraries(lts_arrangement_engine PUBLIC lts_element lts_images lts_square lts_hemisphere)
target_link_libraries(lts_read_elements PUBLIC lts_element PRIVATE nlohmann_json::nlohmann_json)
target_link_libraries(lts_arrangements PUBLIC lts_images lts_square lts_hemisphere)
target_link_libraries(lts_shadows PUBLIC lts_element lts_solver lts_tiling)
target_link_libraries(lts_read_segments PUBLIC lts_snap)

# The same objects in one library, for users.
add_library(Lines_through_segments_3_compiled STATIC ${all_objects})
target_compile_definitions(Lines_through_segments_3_compiled INTERFACE CGAL_LTS_PRECOMPILED)
target_link_libraries(Lines_through_segments_3_compiled PUBLIC Lines_through_segments_3 CGAL::TBB_support)
if(LTS_BUILD_PROGRAM)
  install(TARGETS Lines_through_segments_3_compiled EXPORT compiled)
  install(EXPORT compiled NAMESPACE CGAL:: FILE ${PROJECT_NAME}Compiled.cmake DESTINATION ${package_folder})
endif()

include(${PROJECT_SOURCE_DIR}/cmake/Standalone.cmake)
if(LTS_BUILD_PROGRAM)
  add_subdirectory(lts)
endif()
