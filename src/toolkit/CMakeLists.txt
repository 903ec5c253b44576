# What lts, the viewer and the Python package share, and the headers do not need.
add_library(lts_toolkit INTERFACE)
target_include_directories(lts_toolkit INTERFACE ${CMAKE_CURRENT_LIST_DIR}/..)

add_library(lts_text STATIC text.cpp)
target_link_libraries(lts_text PUBLIC lts_toolkit)
lts_link(lts_text)
# Without it, numbers are the same text, but take longer to write.
find_package(dragonbox QUIET)
if(dragonbox_FOUND)
  target_link_libraries(lts_text PRIVATE dragonbox::dragonbox)
  target_compile_definitions(lts_text PRIVATE LTS_HAS_DRAGONBOX)
endif()

# lts_add_writer(NAME FILE_PATTERN [PART...]): the library lts_NAME, of the files in output/ that match.
function(lts_add_writer name pattern)
  file(GLOB sources CONFIGURE_DEPENDS output/${pattern}.cpp)
  if(sources)
    add_library(lts_${name} STATIC ${sources})
    target_link_libraries(lts_${name} PUBLIC lts_text)
    lts_link(lts_${name} ${ARGN})
  endif()
endfunction()

lts_add_writer(coloured_mesh coloured_mesh precompiled)
lts_add_writer(element_writer Element_writer element)
lts_add_writer(sight_writer Sight* visibility element coloured_mesh)
lts_add_writer(shadow_writer [Ss]hadow* shadows element coloured_mesh)
lts_add_writer(factor_writer [Ff]actor* factors coloured_mesh)

add_library(lts_pictures STATIC pictures/Picture.cpp pictures/write_svg.cpp)
target_link_libraries(lts_pictures PUBLIC lts_text)
lts_link(lts_pictures arrangements)

# The tests and the examples also configure without these.
if(LTS_BUILD_PROGRAM OR LTS_BUILD_PYTHON OR LTS_BUILD_DEMO OR PROJECT_NAME MATCHES "_Demo$")
  set(need REQUIRED)
endif()
find_package(nlohmann_json QUIET ${need})
find_path(TINYGLTF_INCLUDE_DIR tiny_gltf.h ${need})
find_package(ZLIB QUIET ${need})
if(nlohmann_json_FOUND AND TINYGLTF_INCLUDE_DIR AND ZLIB_FOUND)
  add_library(lts_read_input STATIC read_input.cpp input/Gltf_document.cpp input/gunzip.cpp)
  target_link_libraries(lts_read_input PUBLIC lts_toolkit PRIVATE nlohmann_json::nlohmann_json ZLIB::ZLIB)
  target_include_directories(lts_read_input SYSTEM PRIVATE ${TINYGLTF_INCLUDE_DIR})
  lts_link(lts_read_input read_segments)
  set_target_properties(lts_read_input PROPERTIES POSITION_INDEPENDENT_CODE ON)
  set_source_files_properties(input/Gltf_document.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
endif()
