lts_add_test(writers SOURCES test_runs.cpp test_text.cpp PARTS solver tangents coloured_mesh)

find_package(nlohmann_json QUIET)
if(nlohmann_json_FOUND)
  lts_add_test(json_lines PARTS solver read_elements element_writer)
  target_link_libraries(test_json_lines PRIVATE nlohmann_json::nlohmann_json)
endif()
