cmake_minimum_required(VERSION 3.22...3.31)
project(Lines_through_segments_3_Demo LANGUAGES CXX)

include(${CMAKE_CURRENT_LIST_DIR}/../../cmake/Standalone.cmake)
find_package(Qt6 REQUIRED COMPONENTS Widgets OpenGL Svg)
add_compile_options($<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)

# The files that see CGAL. They give plain data to the rest.
add_library(viewer_model STATIC Answer.cpp Chart.cpp Input.cpp)
lts_link(viewer_model arrangement_pictures tangents polytopes solver element_writer read_segments)

add_library(viewer_window STATIC Canvas.cpp Chart_view.cpp chart_views.cpp descriptions.cpp Document.cpp Drawing.cpp
                                 Gl_renderer.cpp layout.cpp Main_window.cpp menus.cpp scenes.cpp Space_view.cpp
                                 tables.cpp Worker.h)
target_link_libraries(viewer_window PUBLIC viewer_model Qt6::Widgets PRIVATE Qt6::OpenGL Qt6::Svg)
set_target_properties(viewer_window PROPERTIES AUTOMOC ON)

add_executable(lts-viewer main.cpp)
target_link_libraries(lts-viewer PRIVATE viewer_window)
