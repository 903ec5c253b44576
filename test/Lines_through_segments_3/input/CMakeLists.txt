lts_add_test(input SOURCES test_tables.cpp test_meshes.cpp test_exporters.cpp test_groups.cpp test_triangulation.cpp PARTS read_segments)

if(TARGET lts_read_input)
  find_package(ZLIB REQUIRED)
  lts_add_test(gltf_and_gzip PARTS read_input read_segments)
  target_link_libraries(test_gltf_and_gzip PRIVATE ZLIB::ZLIB)
endif()
