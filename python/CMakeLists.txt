find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)

file(GLOB bindings CONFIGURE_DEPENDS native/*.cpp)
pybind11_add_module(_native NO_EXTRAS ${bindings})
set_target_properties(_native PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
lts_link(_native solver tangents visibility shadows shadow_writer factors snap read_input text)
install(TARGETS _native DESTINATION lines_through_segments COMPONENT python EXCLUDE_FROM_ALL)

# With this folder of the build on PYTHONPATH, the package can be imported as it is.
set(package ${CMAKE_CURRENT_BINARY_DIR}/lines_through_segments)
set_target_properties(_native PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})
file(MAKE_DIRECTORY ${package})
file(GLOB sources CONFIGURE_DEPENDS lines_through_segments/*.py)
foreach(source IN LISTS sources)
  configure_file(${source} ${package}/ COPYONLY)
endforeach()
