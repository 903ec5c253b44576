# What lts, the viewer and the Python package share, and the headers do not need.
add_library(lts_toolkit INTERFACE)
target_include_directories(lts_toolkit INTERFACE ${CMAKE_CURRENT_LIST_DIR}/..)

add_library(lts_element_writer STATIC output/Element_writer.cpp)
target_link_libraries(lts_element_writer PUBLIC lts_toolkit)
lts_link(lts_element_writer element)

add_library(lts_pictures STATIC pictures/Picture.cpp pictures/write_svg.cpp)
target_link_libraries(lts_pictures PUBLIC lts_toolkit)
lts_link(lts_pictures arrangements)
