cmake_minimum_required(VERSION 3.22...3.31)
project(Lines_through_segments_3_Demo LANGUAGES CXX)

include(${CMAKE_CURRENT_LIST_DIR}/../../cmake/Standalone.cmake)
find_package(Qt6 REQUIRED COMPONENTS Widgets OpenGL Svg)
add_compile_options($<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)

# The files that see CGAL. They give plain data to the rest.
add_library(viewer_model STATIC Answer.cpp Chart.cpp Input.cpp Mesh.cpp Shadows.cpp)
lts_link(viewer_model shadow_writer shadows pictures tangents polytopes solver visibility element_writer text read_input read_segments snap)

add_library(viewer_window STATIC Canvas.cpp Chart_view.cpp chart_views.cpp descriptions.cpp Document.cpp Drawing.cpp
                                 Gl_renderer.cpp layout.cpp Main_window.cpp menus.cpp Mesh_view.cpp scenes.cpp
                                 Shadow_window.cpp Space_view.cpp tables.cpp Window.cpp Worker.h)
target_link_libraries(viewer_window PUBLIC viewer_model Qt6::Widgets PRIVATE Qt6::OpenGL Qt6::Svg)
set_target_properties(viewer_window PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
set_source_files_properties(Gl_renderer.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # its State has local types

add_executable(lts-viewer main.cpp)
target_link_libraries(lts-viewer PRIVATE viewer_window)

if(LTS_BUILD_TESTS)
  enable_testing()
  find_package(Qt6 REQUIRED COMPONENTS Test)
  find_program(XVFB_RUN xvfb-run REQUIRED)
  add_executable(test_viewer test/test_viewer.cpp)
  target_link_libraries(test_viewer PRIVATE viewer_window Qt6::Test Qt6::Svg)
  target_include_directories(test_viewer PRIVATE .)
  target_compile_definitions(test_viewer PRIVATE LTS_VIEWER_PROGRAM="$<TARGET_FILE:lts-viewer>"
                                                 LTS_DATA="${CMAKE_CURRENT_LIST_DIR}/../../examples/Lines_through_segments_3/data/")
  target_compile_options(test_viewer PRIVATE ${LTS_CHECKED_OPTIONS})
  set_target_properties(test_viewer PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF UNITY_BUILD OFF)
  add_dependencies(test_viewer lts-viewer)
  add_test(NAME viewer COMMAND ${XVFB_RUN} -a -s "-screen 0 1600x1000x24" $<TARGET_FILE:test_viewer>)
  set_tests_properties(viewer PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=xcb;LIBGL_ALWAYS_SOFTWARE=1")
endif()
