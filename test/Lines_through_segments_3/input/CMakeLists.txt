lts_add_test(input SOURCES test_tables.cpp test_meshes.cpp test_exporters.cpp test_groups.cpp test_triangulation.cpp
                           test_slips.cpp test_faces_and_points.cpp
             PARTS read_segments)

if(TARGET lts_read_input)
  find_package(ZLIB REQUIRED)
  lts_add_test(gltf_and_gzip PARTS read_input read_segments)
  target_link_libraries(test_gltf_and_gzip PRIVATE ZLIB::ZLIB)
  if(DRACO_INCLUDE_DIR AND DRACO_LIBRARY AND MESHOPT_INCLUDE_DIR AND MESHOPT_LIBRARY)
    target_sources(test_gltf_and_gzip PRIVATE test_packed_gltf.cpp)
    target_include_directories(test_gltf_and_gzip SYSTEM PRIVATE ${DRACO_INCLUDE_DIR} ${MESHOPT_INCLUDE_DIR})
    target_link_libraries(test_gltf_and_gzip PRIVATE ${DRACO_LIBRARY} ${MESHOPT_LIBRARY})
  endif()
endif()
